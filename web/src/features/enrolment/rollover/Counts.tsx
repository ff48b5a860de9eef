import { Box, SimpleGrid, Text } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import { useFormat } from '@/i18n/format';
import { outcomeColours, outcomes } from './plan';

/** How many students have each outcome. */
export function Counts({ counts }: { counts: Record<string, number> }) {
  const { t } = useTranslation('enrolment');
  const { number } = useFormat();
  return (
    <SimpleGrid component="dl" minColWidth="7.5rem" autoFlow="auto-fit" spacing="xs" m={0}>
      {outcomes
        .filter((outcome) => counts[outcome])
        .map((outcome) => (
          <Box key={outcome} px="sm" py="xs" bdrs="md" bg={`${outcomeColours[outcome]}.0`}>
            <Text component="dt" size="xs">
              {t(`outcomes.${outcome}`)}
            </Text>
            <Text component="dd" fz="xl" fw={650}>
              {number(counts[outcome] ?? 0)}
            </Text>
          </Box>
        ))}
    </SimpleGrid>
  );
}
