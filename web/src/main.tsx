import '@mantine/core/styles.css';
import './global.css';
import { DirectionProvider, MantineProvider } from '@mantine/core';
import { QueryClientProvider } from '@tanstack/react-query';
import { setNonce } from 'get-nonce';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { RouterProvider } from 'react-router/dom';
import { signRequestsWith } from './api/client';
import { queryClient } from './api/queryClient';
import { prepareRefusalsWith } from './api/transport';
import { guessLanguage, setLanguage } from './i18n';
import { prepareToShow } from './i18n/errors';
import { registerFeatures } from './registry/features';
import { resumeSession } from './session/actions';
import { sendSigned } from './session/signing';
import { findFeatures } from './shell/findFeatures';
import { Notices } from './shell/Notices';
import { createRouter } from './shell/router';
import { readableColours, theme } from './theme';

const nonce = document.querySelector<HTMLMetaElement>('meta[property="csp-nonce"]')?.nonce ?? '';
// The scroll lock of dialogs writes a style tag of its own.
setNonce(nonce);

signRequestsWith(sendSigned);
prepareRefusalsWith(prepareToShow);
registerFeatures(findFeatures());
void setLanguage(guessLanguage()).finally(resumeSession);

createRoot(document.getElementById('root') as HTMLElement).render(
  <StrictMode>
    <DirectionProvider>
      <MantineProvider
        theme={theme}
        cssVariablesResolver={readableColours}
        forceColorScheme="light"
        getStyleNonce={() => nonce}
      >
        <QueryClientProvider client={queryClient}>
          <RouterProvider router={createRouter()} />
          <Notices />
        </QueryClientProvider>
      </MantineProvider>
    </DirectionProvider>
  </StrictMode>,
);
