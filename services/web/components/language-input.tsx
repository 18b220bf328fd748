import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { languageName } from '../format.ts';

const COMMON_LANGUAGES =
  `ar bg ca cs da de el en es et fa fi fr ga he hi hr hu id it ja ko lt lv mt nl no pl pt ro ru sk sl
  sr sv th tr uk vi zh`.split(/\s+/);
const OTHER = 'other';

/** The usual languages by name, after those given. */
export function languageOptions(first: string[] = [], mark = ''): [string, string][] {
  const others = COMMON_LANGUAGES.filter((code) => !first.includes(code)).map((code): [string, string] => [
    code,
    languageName(code),
  ]);
  return [
    ...first.map((code): [string, string] => [code, `${languageName(code)}${mark}`]),
    ...others.sort((a, b) => a[1].localeCompare(b[1])),
  ];
}

function tagOf(text: string): string | undefined {
  try {
    const [tag] = Intl.getCanonicalLocales(text.trim().replaceAll('_', '-'));
    return /^[a-z]{2,3}(-|$)/.test(tag) ? tag : undefined;
  } catch {
    return undefined;
  }
}

interface LanguageProps {
  label: string;
  value?: string;
  /** What it says while no language is chosen. */
  empty?: string;
  first?: string[];
  onChoose(tag: string): void;
}

/** One of the usual languages, or any BCP 47 tag. */
export function LanguageInput({
  label,
  value = '',
  empty,
  first = [],
  onChoose,
}: LanguageProps): JSX.Element {
  const [isTyping, setTyping] = useState(false);
  const end = (input: HTMLInputElement): void => {
    const tag = tagOf(input.value);
    input.setCustomValidity(tag || input.value === '' ? '' : 'Give a language tag, such as pt-BR.');
    if (!input.reportValidity()) return;
    input.value = '';
    setTyping(false);
    if (tag) onChoose(tag);
  };
  if (isTyping) {
    return (
      <input
        ref={(input) => input?.focus()}
        aria-label={label}
        placeholder="A tag, such as pt-BR"
        onBlur={(event) => end(event.currentTarget)}
        onKeyDown={(event) => {
          if (event.key !== 'Enter') return;
          event.preventDefault();
          end(event.currentTarget);
        }}
      />
    );
  }
  const choose = ({ currentTarget: select }: { currentTarget: HTMLSelectElement }): void => {
    const chosen = select.value;
    select.value = value;
    if (chosen === OTHER) setTyping(true);
    else onChoose(chosen);
  };
  return (
    <select aria-label={label} value={value} onChange={choose}>
      {empty !== undefined && <option value="">{empty}</option>}
      {languageOptions([...new Set([...first, value])].filter(Boolean)).map(([tag, name]) => (
        <option key={tag} value={tag}>
          {name}
        </option>
      ))}
      <option value={OTHER}>Another, or a region…</option>
    </select>
  );
}
