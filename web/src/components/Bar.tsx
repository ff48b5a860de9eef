import '@mantine/charts/styles.css';
import { BulletChart } from '@mantine/charts';

export const barColours = { value: 'brand.6', extra: 'brand.2', target: 'dark.6', alarm: 'red.7' };

/** Lengths are decimal strings or counts. They are rounded only to draw them. */
export interface BarLengths {
  value: string | number;
  /** Continues the bar in a lighter shade. */
  extra?: string | number | null;
  /** A mark across the bar, such as a budget. */
  target?: string | number | null;
  isAlarming?: boolean;
}

export const reachOf = ({ value, extra, target }: BarLengths) =>
  Math.max(Number(value) + Number(extra ?? 0), Number(target ?? 0));

const hidden = { display: 'none' };

/** One bar, hidden from screen readers: its numbers must stand beside it as text. `scale` is its full length. */
export function Bar({ scale, ...bar }: BarLengths & { scale?: number }) {
  const { value, extra, target, isAlarming } = bar;
  return (
    <BulletChart
      aria-hidden
      className="mirror-in-rtl"
      size={10}
      barSize={10}
      value={Number(value)}
      target={target == null ? undefined : Number(target)}
      targetRatio={1.6}
      ranges={[
        { value: scale ?? reachOf(bar), color: 'gray.2' },
        { value: Number(value) + Number(extra ?? 0), color: barColours.extra },
      ]}
      barColor={isAlarming ? barColours.alarm : barColours.value}
      targetColor={barColours.target}
      styles={{
        root: { direction: 'ltr' },
        trackWrapper: { padding: 0, margin: 0 },
        track: { overflow: 'visible' },
        range: { borderRadius: 3 },
        bar: { borderRadius: 3 },
        rangeLabel: hidden,
        barLabel: hidden,
        targetLabel: hidden,
      }}
    />
  );
}
