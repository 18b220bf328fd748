import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { request } from '../../api/client.ts';
import { Field, Form } from '../../components/controls.tsx';
import { Problem } from '../../components/states.tsx';

export function SignIn({ onSignedIn }: { onSignedIn(): void }): JSX.Element {
  const [problem, setProblem] = useState<string>();
  const signIn = ({ token }: Record<string, string>): Promise<void> =>
    request('POST', '/v1/access', undefined, { authorization: `Bearer ${token}` }).then(onSignedIn, (error) =>
      setProblem(error.status === 401 ? 'The server does not know this token.' : error.message),
    );
  return (
    <Form class="card sign-in" submit={signIn}>
      <h1>Sign in</h1>
      <p class="muted">
        Whoever runs this server can make you a token with <code>termloom tokens create</code>.
      </p>
      <Field label="API token">
        <input name="token" type="password" required pattern="\s*[!-~]+\s*" autocomplete="current-password" />
      </Field>
      {problem && <Problem>{problem}</Problem>}
      <button type="submit" class="primary">
        Sign in
      </button>
    </Form>
  );
}
