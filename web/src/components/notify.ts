import { notifications } from '@mantine/notifications';
import { i18n } from '@/i18n';
import { errorText } from '@/i18n/errors';

const common = () => ({ withBorder: true, closeButtonProps: { 'aria-label': i18n.t('actions.close') } });

export function notifySuccess(message: string) {
  notifications.show({ ...common(), message, role: 'status' });
}

export function notifyError(error: unknown) {
  notifications.show({ ...common(), message: errorText(error), color: 'red', autoClose: 8000 });
}
