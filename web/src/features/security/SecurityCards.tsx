import { Loaded } from '@/components/states';
import { useSession } from '@/session/store';
import { EmailCard } from './EmailCard';
import { FactorCard } from './FactorCard';
import { PasswordCard } from './PasswordCard';
import { useSecurity } from './queries';
import { SessionsCard } from './SessionsCard';

/** The account page tells a bound session why there are none. */
export default function SecurityCards() {
  return useSession().isBound ? null : <Cards />;
}

function Cards() {
  return (
    <Loaded query={useSecurity()}>
      {(security) => (
        <>
          {!security.isEmailVerified && <EmailCard />}
          <PasswordCard />
          <FactorCard security={security} />
          <SessionsCard />
        </>
      )}
    </Loaded>
  );
}
