import { Button, type ButtonProps } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { IconEye } from '@tabler/icons-react';
import { useTranslation } from 'react-i18next';
import { useAccess } from '@/session/access';
import { ViewAsDialog, type Viewed } from '@/session/ViewAsDialog';

/** Drawn for owners only, and not for themselves. */
export function ViewAsButton({ size, ...viewed }: Viewed & Pick<ButtonProps, 'size'>) {
  const { t } = useTranslation();
  const access = useAccess();
  const [isOpen, dialog] = useDisclosure();
  if (!access.administration.canActAsOwner || access.profile.membership.memberId === viewed.memberId) return null;
  return (
    <>
      <Button
        variant="default"
        size={size}
        leftSection={<IconEye size={16} aria-hidden />}
        aria-label={`${t('viewAs.action')}: ${viewed.name}`}
        disabled={access.isReadOnly}
        onClick={dialog.open}
      >
        {t('viewAs.action')}
      </Button>
      {isOpen && <ViewAsDialog {...viewed} onClose={dialog.close} />}
    </>
  );
}
