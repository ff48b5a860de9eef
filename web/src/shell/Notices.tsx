import { CloseButton } from '@mantine/core';
import { useHover } from '@mantine/hooks';
import { IconAlertTriangle, IconCheck } from '@tabler/icons-react';
import { useEffect } from 'react';
import { useTranslation } from 'react-i18next';
import { dismissNotice, type Notice, useNotice } from '@/components/notify';
import classes from './Notices.module.css';

/** The region is always there, since screen readers announce only changes to one they know. */
export function Notices() {
  const notice = useNotice();
  return (
    <div className={classes.region} aria-live="polite">
      {notice && <Shown key={notice.id} {...notice} />}
    </div>
  );
}

function Shown({ message, isError }: Notice) {
  const { t } = useTranslation();
  const { ref, hovered } = useHover();
  useEffect(() => {
    if (hovered) return;
    const timer = setTimeout(dismissNotice, isError ? 8000 : 4000);
    return () => clearTimeout(timer);
  }, [hovered, isError]);

  const Icon = isError ? IconAlertTriangle : IconCheck;
  return (
    <div ref={ref} className={classes.notice} role={isError ? 'alert' : undefined}>
      <Icon size={18} aria-hidden />
      {message}
      <CloseButton variant="transparent" c="inherit" aria-label={t('actions.close')} onClick={dismissNotice} />
    </div>
  );
}
