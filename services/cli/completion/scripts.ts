import type { Offer, Offers, Word } from './offers.ts';

// Each script does the same: it follows the typed words down the commands, and then looks up the flag before the
// cursor, or else the command's flags or arguments.

/** Many commands share a flag, and then its values are written once. */
function alike(offers: Offers): [string[], Offer][] {
  const groups = new Map<string, [string[], Offer]>();
  for (const [typed, offer] of offers) {
    const key = JSON.stringify(offer);
    groups.set(key, [[...(groups.get(key)?.[0] ?? []), typed], offer]);
  }
  return [...groups.values()];
}

const quoted = (text: string): string => `'${text.replaceAll("'", "'\\''")}'`;

function posixCases(offers: Offers, written: (word: Word) => string): string {
  const cases = alike(offers).map(
    ([typed, { words, hasFiles }]) =>
      `    ${typed.map(quoted).join('|')}) offered=(${words.map(written).join(' ')}); files=${hasFiles ? 1 : ''} ;;`,
  );
  return `_termloom_offer() {\n  case $1 in\n${cases.join('\n')}\n    *) return 1 ;;\n  esac\n}`;
}

/** For bash 3.2 too, which macOS has: no associative arrays, and no compopt. */
const bash = (offers: Offers): string => `${posixCases(offers, ({ text }) => text)}

_termloom() {
  local at=termloom current=\${COMP_WORDS[COMP_CWORD]} previous=\${COMP_WORDS[COMP_CWORD-1]} word offered files
  # Bash splits --lang=en into three words.
  [[ $previous == = ]] && previous=\${COMP_WORDS[COMP_CWORD-2]}
  [[ $current == = ]] && current=
  for word in "\${COMP_WORDS[@]:1:COMP_CWORD-1}"; do
    [[ $word != -* ]] && _termloom_offer "$at $word" && at="$at $word"
  done
  if [[ $previous == -?* ]] && _termloom_offer "$at $previous"; then :
  elif [[ $current == -* ]]; then _termloom_offer "$at -"
  else _termloom_offer "$at"
  fi
  COMPREPLY=()
  for word in "\${offered[@]}"; do
    [[ $word == "$current"* ]] && COMPREPLY+=("$word")
  done
  # With no word to offer, bash offers files.
  [[ -n $files ]] || compopt +o default 2>/dev/null
  return 0
}

complete -o default -F _termloom termloom
`;

const zsh = (offers: Offers): string => `#compdef termloom

${posixCases(offers, ({ text, description }) => quoted(text.replaceAll(':', '\\:') + (description && `:${description}`)))}

_termloom() {
  local at=termloom previous=$words[CURRENT-1] word files
  local -a offered
  for word in "\${(@)words[2,CURRENT-1]}"; do
    [[ $word != -* ]] && _termloom_offer "$at $word" && at="$at $word"
  done
  [[ $PREFIX == --*=* ]] && previous=\${PREFIX%%=*} && compset -P 1 '*='
  if [[ $previous == -?* ]] && _termloom_offer "$at $previous"; then :
  elif [[ $PREFIX == -* ]]; then _termloom_offer "$at -"
  else _termloom_offer "$at"
  fi
  local outcome=1
  _describe termloom offered && outcome=0
  [[ -n $files ]] && _files && outcome=0
  return outcome
}

if [[ $funcstack[1] == _termloom ]]; then
  _termloom "$@"
else
  (( $+functions[compdef] )) || { autoload -Uz compinit && compinit }
  compdef _termloom termloom
fi
`;

function fish(offers: Offers): string {
  const literal = (text: string): string => `'${text.replace(/['\\]/g, '\\$&')}'`;
  const cases = alike(offers).map(([typed, { words, hasFiles }]) => {
    const pairs = words.map(({ text, description }) => `${literal(text)} ${literal(description)}`);
    const steps = [
      `case ${typed.map(literal).join(' ')}`,
      pairs.length > 0 && `printf '%s\\t%s\\n' ${pairs.join(' ')}`,
      hasFiles && 'set -q argv[2]; and __fish_complete_path $argv[2]',
    ];
    return `    ${steps.filter(Boolean).join('; ')}`;
  });
  return `function __termloom_offer
  switch $argv[1]
${cases.join('\n')}
    case '*'; return 1
  end
  return 0
end

function __termloom
  set -l at termloom
  set -l words (commandline -opc)
  set -l current (commandline -ct)
  for word in $words[2..-1]
    not string match -q -- '-*' $word; and __termloom_offer "$at $word" >/dev/null; and set at "$at $word"
  end
  string match -qr -- '^-.' $words[-1]; and __termloom_offer "$at $words[-1]" "$current"; and return
  string match -q -- '-*' "$current"; and set at "$at -"
  __termloom_offer $at "$current"
end

complete --command termloom --no-files --arguments '(__termloom)'
`;
}

/** In ASCII, since Windows PowerShell reads a program's output in the console's code page. */
function powershell(offers: Offers): string {
  const literal = (text: string): string =>
    `'${text
      .normalize('NFD')
      .replace(/[^ -~]/g, '')
      .replaceAll("'", "''")}'`;
  const cases = alike(offers).map(([typed, { words }]) => {
    const pairs = words.map(({ text, description }) => literal(`${text} ${description || text}`));
    return `  foreach ($typed in ${typed.map(literal).join(', ')}) { $offers[$typed] = @(${pairs.join(', ')}) }`;
  });
  return `Register-ArgumentCompleter -Native -CommandName termloom, termloom.cmd, termloom.ps1 -ScriptBlock {
  param($current, $line, $cursor)
  $offers = @{}
${cases.join('\n')}
  $words = @($line.CommandElements | Where-Object { $_.Extent.EndOffset -lt $cursor } | ForEach-Object { $_.Extent.Text })
  $at = 'termloom'
  foreach ($word in $words | Select-Object -Skip 1) {
    if ($word -notlike '-*' -and $offers.ContainsKey("$at $word")) { $at = "$at $word" }
  }
  if ($words[-1] -like '-?*' -and $offers.ContainsKey("$at $($words[-1])")) { $at = "$at $($words[-1])" }
  elseif ($current -like '-*') { $at = "$at -" }
  # With no word to offer, PowerShell offers files.
  foreach ($offer in $offers[$at]) {
    $text, $description = $offer -split ' ', 2
    if ($text.StartsWith($current, 'OrdinalIgnoreCase')) {
      [System.Management.Automation.CompletionResult]::new($text, $text, 'ParameterValue', $description)
    }
  }
}
`;
}

export const SCRIPTS = { bash, zsh, fish, powershell };
