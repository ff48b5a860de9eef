import type { Schemas } from '@/api/types';
import { Verdict } from './Verdict';

export default function VerificationResult({ result }: { result: Record<string, unknown> }) {
  return <Verdict verdict={result as Schemas['TrailCheck']} wasCompared={false} />;
}
