import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { request } from './api/client.ts';
import type { Access } from './api/types.ts';
import { Author } from './components/author.tsx';
import { ActionButton, Choice, Link } from './components/controls.tsx';
import { QuestionDialog } from './components/question.tsx';
import { SaveStatus } from './components/save-status.tsx';
import { Empty, Loaded } from './components/states.tsx';
import { Toasts } from './components/toasts.tsx';
import { useLocation } from './hooks/location.ts';
import { useResource } from './hooks/resource.ts';
import icon from './icon.svg';
import { CheckView } from './views/check/check.tsx';
import { CorpusView } from './views/corpus-page.tsx';
import { Dictionaries } from './views/dictionaries/dictionaries.tsx';
import { Operate } from './views/operate/operate.tsx';
import { SignIn } from './views/start/sign-in.tsx';
import { Start } from './views/start/start.tsx';
import { TermbaseView } from './views/termbase/termbase.tsx';
import { Termbases } from './views/termbase/termbases.tsx';

const THEMES = [
  ['light dark', 'System theme'],
  ['light', 'Light'],
  ['dark', 'Dark'],
] as const;

function View({
  segments: [section, name, tab, subtab],
  access,
}: {
  segments: string[];
  access: Access;
}): JSX.Element {
  if (section === undefined) return <Start />;
  if (section === 'corpora' && name) return <CorpusView key={name} name={name} tab={tab} subtab={subtab} />;
  if (section === 'termbases') return name ? <TermbaseView key={name} name={name} hasTitle /> : <Termbases />;
  if (section === 'dictionaries') return <Dictionaries name={name} />;
  if (section === 'check') return <CheckView />;
  if (section === 'operate') return <Operate isAdmin={access.scope === 'admin'} />;
  return (
    <Empty title="There is no such page">
      <Link to="/">Go to the corpora</Link>
    </Empty>
  );
}

function ThemeChoice(): JSX.Element {
  const [theme, setTheme] = useState(localStorage.getItem('theme') ?? THEMES[0][0]);
  useEffect(() => {
    document.documentElement.style.colorScheme = theme;
    localStorage.setItem('theme', theme);
  }, [theme]);
  return <Choice aria-label="Theme" options={THEMES} value={theme} onChoose={setTheme} />;
}

export function App(): JSX.Element {
  const { segments } = useLocation();
  const access = useResource<Access>('/v1/access');
  const isSignedOut = access.error?.status === 401;
  useEffect(() => {
    if (!access.value) return undefined;
    addEventListener('signed-out', access.reload);
    return () => removeEventListener('signed-out', access.reload);
  }, [access.value]);
  useEffect(() => {
    document.title = [...segments.slice(segments.length > 1 ? 1 : 0).reverse(), 'termloom'].join(' · ');
  }, [segments.join('/')]);

  const [section = 'corpora'] = segments;
  return (
    <>
      <header class="top">
        <Link to="/" class="brand">
          <img src={icon} alt="" />
          <span>termloom</span>
        </Link>
        <nav class="tabs" aria-label="Main">
          <Link to="/" isCurrent={section === 'corpora'}>
            Corpora
          </Link>
          <Link to="/termbases" isCurrent={section === 'termbases'}>
            Termbases
          </Link>
          <Link to="/check" isCurrent={section === 'check'}>
            Check
          </Link>
          <Link to="/dictionaries" isCurrent={section === 'dictionaries'}>
            Dictionaries
          </Link>
          <Link to="/operate" isCurrent={section === 'operate'}>
            Operate
          </Link>
        </nav>
        {access.value?.scope === 'read' && <span class="badge badge-warn">read only</span>}
        <SaveStatus />
        <Author />
        <ThemeChoice />
        {access.value?.needsToken && (
          <ActionButton class="quiet" action={() => request('DELETE', '/v1/access').then(access.reload)}>
            Sign out
          </ActionButton>
        )}
      </header>
      <main>
        {isSignedOut ? (
          <SignIn onSignedIn={access.reload} />
        ) : (
          <Loaded resource={access}>{(value) => <View segments={segments} access={value} />}</Loaded>
        )}
      </main>
      <QuestionDialog />
      <Toasts />
    </>
  );
}
