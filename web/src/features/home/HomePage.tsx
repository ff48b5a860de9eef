import { Card, SimpleGrid } from '@mantine/core';
import { Suspense } from 'react';
import { useTranslation } from 'react-i18next';
import { EmptyState } from '@/components/EmptyState';
import { PageHeader } from '@/components/PageHeader';
import { tenantName } from '@/i18n/labels';
import { useAccess } from '@/session/access';
import { byOrder, features } from '@/shell/features';
import { CreateButtons } from '../records/CreateButtons';
import { ClassesCard } from './ClassesCard';
import { CountTile } from './CountTile';
import classes from './HomePage.module.css';
import { planHome } from './plan';
import { RecordsCard } from './RecordsCard';

export default function HomePage() {
  const { t, i18n } = useTranslation('home');
  const access = useAccess();
  const { user, tenant, experience, membership } = access.profile;
  const lead = membership.activeProfile === 'student' ? 'student' : experience;
  const { counted, lists, showsOwnClasses } = planHome(access);
  const cards = features.flatMap((feature) => feature.homeCards ?? []).filter(({ allow }) => allow(access));
  const isBare = counted.length + lists.length + cards.length === 0 && !showsOwnClasses;
  return (
    <>
      <PageHeader
        title={t('greeting', {
          name: (i18n.language === 'ar' && user.displayNameAr) || user.displayNameEn || user.email,
        })}
        description={t(`lead.${lead}`, { organisation: tenantName(tenant), defaultValue: '' })}
        actions={counted[0] && <CreateButtons entity={counted[0]} />}
      />
      {counted.length > 0 && (
        <SimpleGrid cols={{ base: 2, md: 4 }} mb="md">
          {counted.map((entity) => (
            <CountTile key={entity.key} entity={entity} />
          ))}
        </SimpleGrid>
      )}
      <div className={classes.columns}>
        <div className={classes.cards}>
          {lists.map((list) => (
            <RecordsCard key={list.entity.key + list.title} {...list} />
          ))}
          {showsOwnClasses && <ClassesCard />}
        </div>
        <div className={classes.cards}>
          {cards.sort(byOrder).map(({ key, card: FeatureCard }) => (
            <Suspense key={key} fallback={<div aria-busy />}>
              <FeatureCard />
            </Suspense>
          ))}
        </div>
      </div>
      {isBare && (
        <Card>
          <EmptyState title={t('empty')} description={t('emptyHint')} />
        </Card>
      )}
    </>
  );
}
