import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const PACKAGE_FOLDER = /^.*node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/;
const LEGAL_FILE = /^(?:.*licen[cs]e|notice|copying)/i;

function noticeOf(folder: string): string {
  const { name, version, license, author } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const texts = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && LEGAL_FILE.test(entry.name))
    .map((entry) => readFileSync(join(folder, entry.name), 'utf8').trim());
  if (texts.length === 0) {
    if (!license) throw new Error(`${name} states no licence, so it cannot be bundled`);
    const holder = author?.name ?? author ?? `the authors of ${name}`;
    texts.push(
      `Copyright ${holder}. Under the ${license} licence, whose text stands with others in this file.`,
    );
  }
  return [`${'='.repeat(80)}\n${name} ${version}${license ? ` (${license})` : ''}`, ...texts].join('\n\n');
}

/** The licences and notices of the npm packages that these files belong to. */
export function licencesOf(files: string[]): string {
  const folders = new Set(files.flatMap((file) => PACKAGE_FOLDER.exec(file)?.[0] ?? []));
  const notices = [...new Set([...folders].map(noticeOf))].sort();
  return `This folder holds code of the following packages.\n\n${notices.join('\n\n')}\n`;
}
