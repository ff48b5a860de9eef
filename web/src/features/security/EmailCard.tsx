import { Text } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import { SectionCard } from '@/components/SectionCard';
import { Loaded } from '@/components/states';
import { useIsMailOn } from './queries';
import { SendVerification } from './SendVerification';

export function EmailCard() {
  const { t } = useTranslation('security');
  const mail = useIsMailOn();
  return (
    <SectionCard title={t('email.title')} description={t('email.hint')}>
      <Loaded query={mail}>
        {(isMailOn) => (isMailOn ? <SendVerification /> : <Text size="sm">{t('email.mailOff')}</Text>)}
      </Loaded>
    </SectionCard>
  );
}
