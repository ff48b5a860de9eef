import { ActionIcon, Button, Group, Input, NativeSelect, SimpleGrid, Stack, Text, TextInput } from '@mantine/core';
import { IconPlus, IconX } from '@tabler/icons-react';
import { useTranslation } from 'react-i18next';
import { DecimalInput } from '@/components/DecimalInput';
import { MoneyInput } from '@/components/MoneyInput';
import { dayLimits } from '@/i18n/days';
import { fieldErrors } from '@/i18n/errors';
import { ReadBy } from '@/records/readers/ReadBy';
import { type ChargeDraft, monthsAfter, readCharge } from './charge';

const maxInstalments = 60;

interface Props {
  draft: ChargeDraft;
  /** Unreadable numbers are named only after a first try. */
  wasTried: boolean;
  error: unknown;
  onChange: (draft: ChargeDraft) => void;
}

export function ChargeFields({ draft, wasTried, error, onChange }: Props) {
  const { t } = useTranslation('fees');
  const errors = fieldErrors(error);
  for (const [field, problem] of Object.entries(wasTried ? readCharge(draft).unread : {}))
    errors[field] = t(`problems.${problem}`);
  const { dues, currency } = draft;
  const isSplit = dues.length > 1;
  const set = (change: Partial<ChargeDraft>) => onChange({ ...draft, ...change });
  const setDue = (place: number, change: object) =>
    set({ dues: dues.map((due, at) => (at === place ? { ...due, ...change } : due)) });
  const bind = (field: Exclude<keyof ChargeDraft, 'dues'>) => ({
    value: draft[field],
    error: errors[field],
    onChange: ({ currentTarget }: { currentTarget: { value: string } }) => set({ [field]: currentTarget.value }),
  });
  return (
    <Stack>
      <TextInput
        label={t('description')}
        description={<ReadBy entity="students" scope="financial" />}
        required
        dir="auto"
        maxLength={200}
        data-autofocus
        {...bind('description')}
      />
      <SimpleGrid cols={2}>
        <MoneyInput
          label={t('amount')}
          description={t('charge.amountHint')}
          required
          currency={currency}
          {...bind('amount')}
          onChange={(amount) => set({ amount })}
        />
        <NativeSelect
          label={t('currency')}
          required
          data={[...new Set([currency, ...Intl.supportedValuesOf('currency')])]}
          {...bind('currency')}
        />
        <DecimalInput
          label={t('charge.discount')}
          description={t('charge.discountHint')}
          unit="%"
          {...bind('discountPercent')}
          onChange={(discountPercent) => set({ discountPercent })}
        />
        <TextInput label={t('issuedOn')} type="date" required {...dayLimits} {...bind('issuedOn')} />
      </SimpleGrid>
      {dues.map((due, place) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: an instalment is known by its place.
        <Group key={place} align="flex-start" gap="xs" wrap="nowrap">
          <TextInput
            flex={1}
            label={isSplit ? t('charge.dueOf', { number: place + 1 }) : t('dueOn')}
            type="date"
            required
            {...dayLimits}
            value={due.dueOn}
            error={errors[isSplit ? `instalments[${place}].dueOn` : 'dueOn']}
            onChange={({ currentTarget }) => setDue(place, { dueOn: currentTarget.value })}
          />
          {isSplit && (
            <>
              <MoneyInput
                flex={1}
                label={t('charge.amountOf', { number: place + 1 })}
                currency={currency}
                value={due.amount}
                error={errors[`instalments[${place}].amount`]}
                onChange={(amount) => setDue(place, { amount })}
              />
              <ActionIcon
                variant="subtle"
                size="lg"
                mt={26}
                aria-label={t('charge.remove', { number: place + 1 })}
                onClick={() => set({ dues: dues.filter((other) => other !== due) })}
              >
                <IconX size={16} aria-hidden />
              </ActionIcon>
            </>
          )}
        </Group>
      ))}
      {errors.instalments && <Input.Error role="alert">{errors.instalments}</Input.Error>}
      <Group gap="xs">
        <Button
          variant="light"
          size="xs"
          leftSection={<IconPlus size={14} aria-hidden />}
          disabled={dues.length >= maxInstalments}
          onClick={() => set({ dues: [...dues, { dueOn: monthsAfter(dues.at(-1)?.dueOn ?? '', 1), amount: '' }] })}
        >
          {t('charge.add')}
        </Button>
        {isSplit && (
          <Text size="xs" c="dimmed">
            {t('charge.splitHint')}
          </Text>
        )}
      </Group>
    </Stack>
  );
}
