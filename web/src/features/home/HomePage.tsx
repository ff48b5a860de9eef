import { Card, SimpleGrid } from '@mantine/core';
import { Suspense } from 'react';
import { useTranslation } from 'react-i18next';
import { EmptyState } from '@/components/EmptyState';
import { PageHeader } from '@/components/PageHeader';
import { tenantName } from '@/i18n/labels';
import { CreateButtons } from '@/records/CreateButtons';
import type { HomeCard } from '@/registry/feature';
import { byOrder, features } from '@/registry/features';
import { useAccess } from '@/session/access';
import { CountTile } from './CountTile';
import { Masonry } from './Masonry';
import { planHome } from './plan';
import { RecordsCard } from './RecordsCard';

/** A card with an order below zero comes before the lists of records. */
const isDailyWork = ({ order = 0 }: HomeCard) => order < 0;

const draw = ({ key, card: FeatureCard }: HomeCard) => (
  <Suspense key={key} fallback={<div aria-busy />}>
    <FeatureCard />
  </Suspense>
);

export default function HomePage() {
  const { t, i18n } = useTranslation('home');
  const access = useAccess();
  const { user, tenant, experience, membership } = access.profile;
  const lead = membership.activeProfile === 'student' ? 'student' : experience;
  const { counted, lists } = planHome(access);
  const allowed = (kind: 'homeSections' | 'homeCards') =>
    features
      .flatMap((feature) => feature[kind] ?? [])
      .filter(({ allow }) => allow(access))
      .sort(byOrder);
  const sections = allowed('homeSections');
  const cards = allowed('homeCards');
  // A lone tile would only push the day's work down.
  const showsCounts = counted.length > (cards.some(isDailyWork) ? 1 : 0);
  const isBare = counted.length + lists.length + sections.length + cards.length === 0;
  return (
    <>
      <PageHeader
        title={t('greeting', {
          name: (i18n.language === 'ar' && user.displayNameAr) || user.displayNameEn || user.email,
        })}
        description={t(`lead.${lead}`, { organisation: tenantName(tenant), defaultValue: '' })}
        actions={counted[0] && <CreateButtons entity={counted[0]} />}
      />
      {showsCounts && (
        <SimpleGrid cols={{ base: 2, md: 4 }} mb="md">
          {counted.map((entity) => (
            <CountTile key={entity.key} entity={entity} />
          ))}
        </SimpleGrid>
      )}
      {sections.map(draw)}
      <Masonry>
        {cards.filter(isDailyWork).map(draw)}
        {lists.map((list) => (
          <RecordsCard key={list.entity.key + list.title} {...list} />
        ))}
        {cards.filter((card) => !isDailyWork(card)).map(draw)}
      </Masonry>
      {isBare && (
        <Card>
          <EmptyState title={t('empty')} description={t('emptyHint')} />
        </Card>
      )}
    </>
  );
}
