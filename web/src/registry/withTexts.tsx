import { type ComponentType, use } from 'react';
import { loadRest } from '@/i18n';
import type { Feature, FeatureRoute } from './feature';

/** Holds a component back until the texts beyond the first load have come. */
export function afterTexts<Props extends object>(Component: ComponentType<Props>): ComponentType<Props> {
  return function AfterTexts(props: Props) {
    use(loadRest());
    return <Component {...props} />;
  };
}

const waiting = <Subject,>(routes?: FeatureRoute<Subject>[]) =>
  routes?.map((route) => ({ ...route, page: afterTexts(route.page) }));

/** Tabs and buttons of a record need no more, since its page has waited. */
export const withTexts = (feature: Feature): Feature => ({
  ...feature,
  routes: waiting(feature.routes),
  accountRoutes: waiting(feature.accountRoutes),
  publicRoutes: waiting(feature.publicRoutes),
  accountCards: feature.accountCards?.map((card) => ({ ...card, card: afterTexts(card.card) })),
  homeCards: feature.homeCards?.map((card) => ({ ...card, card: afterTexts(card.card) })),
  homeSections: feature.homeSections?.map((card) => ({ ...card, card: afterTexts(card.card) })),
});
