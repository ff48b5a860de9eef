import { Alert, Box, Button, NativeSelect, SimpleGrid, Stack, TextInput } from '@mantine/core';
import { IconLock } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import { useTranslation } from 'react-i18next';
import { ErrorAlert } from '@/components/ErrorAlert';
import { withFormValues } from '@/components/formValues';
import { notifySuccess } from '@/components/notify';
import { PageHeader } from '@/components/PageHeader';
import { SectionCard } from '@/components/SectionCard';
import { i18n, languages } from '@/i18n';
import { fieldErrors } from '@/i18n/errors';
import { byOrder, features } from '@/registry/features';
import { changeAccount } from '@/session/actions';
import { useSession } from '@/session/store';

export default function AccountPage() {
  const { t } = useTranslation(['account', 'common']);
  const { user, isBound } = useSession();
  const save = useMutation({
    mutationFn: (read: (name: string) => string) =>
      changeAccount({
        firstName: read('firstName').trim(),
        lastName: read('lastName').trim(),
        displayNameAr: read('displayNameAr').trim() || null,
        preferredLang: read('preferredLang') === 'ar' ? 'ar' : 'en',
      }),
    // The language may just have changed, which this render's t does not know.
    onSuccess: () => notifySuccess(i18n.t('saved')),
  });
  const errors = fieldErrors(save.error);
  const input = (name: 'firstName' | 'lastName' | 'displayNameAr' | 'preferredLang') => ({
    name,
    defaultValue: user?.[name] ?? '',
    error: errors[name],
  });

  return (
    <Box maw={720}>
      <PageHeader title={t('common:shell.account')} description={user?.email} />
      {isBound && (
        <Alert role="note" color="blue" icon={<IconLock aria-hidden />} title={t('bound.title')} mb="md">
          {t('bound.why')} {t('bound.how')}
        </Alert>
      )}
      <SectionCard title={t('settings.details')} description={t('settings.detailsHint')}>
        <form onSubmit={withFormValues(save.mutate)}>
          <Stack renderRoot={(props) => <fieldset {...props} disabled={isBound} />} m={0} p={0} bd={0} miw={0}>
            <SimpleGrid cols={{ base: 1, xs: 2 }}>
              <TextInput {...input('firstName')} label={t('firstName')} autoComplete="given-name" required />
              <TextInput {...input('lastName')} label={t('lastName')} autoComplete="family-name" required />
              <TextInput
                {...input('displayNameAr')}
                label={t('settings.arabicName')}
                description={t('settings.arabicNameHint')}
                dir="rtl"
              />
              <NativeSelect
                key={user?.preferredLang}
                {...input('preferredLang')}
                label={t('common:shell.language')}
                data={Object.entries(languages).map(([value, label]) => ({ value, label }))}
              />
            </SimpleGrid>
            <ErrorAlert error={save.error} fields={['firstName', 'lastName', 'displayNameAr', 'preferredLang']} />
            <Button type="submit" ms="auto" loading={save.isPending} disabled={isBound}>
              {t('common:actions.save')}
            </Button>
          </Stack>
        </form>
      </SectionCard>
      <Stack mt="md">
        {features
          .flatMap((feature) => feature.accountCards ?? [])
          .sort(byOrder)
          .map(({ key, card: Card }) => (
            <Card key={key} />
          ))}
      </Stack>
    </Box>
  );
}
