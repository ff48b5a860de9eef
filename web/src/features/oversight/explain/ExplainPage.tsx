import { Card, Grid, Stack } from '@mantine/core';
import { IconHelpCircle } from '@tabler/icons-react';
import { useTranslation } from 'react-i18next';
import { EmptyState } from '@/components/EmptyState';
import { PageHeader } from '@/components/PageHeader';
import { Loaded } from '@/components/states';
import { useListState } from '@/components/useListState';
import { permissionText } from '../permissions';
import { useMatrix, useMember } from '../queries';
import { Answer } from './Answer';
import { MemberCard } from './MemberCard';
import { QuestionForm } from './QuestionForm';
import { profiles, type Question } from './question';

export default function ExplainPage() {
  const { t } = useTranslation('oversight');
  const address = useListState();
  const matrix = useMatrix();
  const named = address.get('permission') ?? '';
  const question: Question = {
    memberId: address.get('memberId'),
    permission: permissionText(matrix.data, named) ? named : undefined,
    recordId: address.get('recordId'),
    profile: profiles.find((profile) => profile === address.get('profile')),
  };
  const { memberId, permission } = question;
  const member = useMember(memberId).data;

  return (
    <>
      <PageHeader title={t('explain.title')} description={t('explain.lead')} />
      <Loaded query={matrix}>
        {(loaded) => (
          <Grid>
            <Grid.Col span={{ base: 12, md: 5 }}>
              <QuestionForm matrix={loaded} question={question} onChange={address.set} />
            </Grid.Col>
            <Grid.Col span={{ base: 12, md: 7 }}>
              <Stack>
                <section aria-label={t('explain.answer')} aria-live="polite">
                  {memberId && permission ? (
                    <Answer matrix={loaded} question={{ ...question, memberId, permission }} />
                  ) : (
                    <Card>
                      <EmptyState
                        icon={IconHelpCircle}
                        title={t('explain.empty')}
                        description={t('explain.emptyHint')}
                      />
                    </Card>
                  )}
                </section>
                {member && <MemberCard member={member} profile={question.profile} />}
              </Stack>
            </Grid.Col>
          </Grid>
        )}
      </Loaded>
    </>
  );
}
