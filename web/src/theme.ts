import { type CSSVariablesResolver, createTheme } from '@mantine/core';

// Components are named by key, not imported, so that each stays in the chunk that uses it.
export const theme = createTheme({
  primaryColor: 'brand',
  primaryShade: 7,
  colors: {
    brand: [
      '#ecf8f6',
      '#d7efec',
      '#aedfd9',
      '#80cdc5',
      '#55b9b0',
      '#2f9f97',
      '#13857f',
      '#0c6e6a',
      '#0b5856',
      '#0c4544',
    ],
  },
  black: '#17252a',
  defaultRadius: 'md',
  cursorType: 'pointer',
  respectReducedMotion: true,
  fontFamily: 'system-ui, -apple-system, "Segoe UI", Roboto, "Noto Sans", "Noto Sans Arabic", sans-serif',
  headings: {
    fontWeight: '650',
    sizes: {
      h1: { fontSize: '1.625rem', lineHeight: '1.25' },
      h2: { fontSize: '1.0625rem', lineHeight: '1.35' },
      h3: { fontSize: '0.9375rem', lineHeight: '1.4' },
    },
  },
  components: {
    Card: { defaultProps: { withBorder: true, padding: 'lg', radius: 'lg' } },
    Badge: { defaultProps: { variant: 'light', radius: 'sm', tt: 'none', fw: 600 } },
    Table: { defaultProps: { verticalSpacing: 'sm', horizontalSpacing: 'md' } },
    Modal: { defaultProps: { centered: true, radius: 'lg', padding: 'lg' } },
    Menu: { defaultProps: { shadow: 'md', withInitialFocusPlaceholder: false } },
    InputWrapper: { defaultProps: { inputWrapperOrder: ['label', 'input', 'description', 'error'] } },
  },
});

/** Mantine's own shades for these fall short of WCAG AA contrast. */
export const readableColours: CSSVariablesResolver = () => ({
  variables: {},
  dark: {},
  light: {
    '--mantine-color-dimmed': '#56656b',
    '--mantine-color-placeholder': '#69767c',
    '--mantine-color-error': '#b42318',
    '--mantine-color-red-filled': '#c0271b',
    '--mantine-color-red-filled-hover': '#a11f15',
    '--mantine-color-red-text': '#b42318',
    '--mantine-color-red-outline': '#b42318',
    '--mantine-color-red-light-color': '#9c1c12',
    '--mantine-color-orange-light-color': '#8f3403',
    '--mantine-color-yellow-light-color': '#714a00',
    '--mantine-color-green-light-color': '#18602a',
    '--mantine-color-teal-light-color': '#065c43',
    '--mantine-color-blue-light-color': '#12508c',
  },
});
