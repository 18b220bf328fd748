import { type Command, Option } from 'commander';
import { formatFlag, repeated, withExamples, withFileRoles, withOutputFlags } from '../flags.ts';

export function addTreebankCommands(program: Command): void {
  addTagsetCommands(program);
  addTreeCommands(program);
}

function addTagsetCommands(program: Command): void {
  const load = () => import('./tagset.ts');
  const tagset = program
    .command('tagset')
    .description('explain tags, and convert tags or files between tagsets');
  withExamples(
    tagset,
    'termloom tagset list',
    'termloom tagset explain NNS VBZ',
    'termloom tagset convert ADJA VVFIN --tagset stts --to penn',
    'termloom tagset detect corpus.conllu',
  );
  withOutputFlags(tagset.command('list [tagset]'))
    .description('list the tagsets, or the tags of one')
    .action(async (name, flags) => (await load()).listTagsets(name, flags));
  withOutputFlags(tagset.command('explain <tags...>', { isDefault: true }))
    .description('show what tags say, as universal tags and Interset features')
    .option('--tagset <name>', 'the tagset (default: detected)')
    .action(async (tags, flags) => (await load()).explainTags(tags, flags));
  withOutputFlags(tagset.command('detect <paths...>'))
    .description('name the tagset of TreeTagger or CoNLL-U files, and count unknown tags')
    .option('--encoding <name>', 'the encoding of the files (default: detected)')
    .action(async (paths, flags) => (await load()).detectTagsets(paths, flags));
  // `.` is a Penn tag as well as a folder.
  withFileRoles(tagset.command('convert <inputs...>'), { readsNoFolders: true })
    .description('convert tags, or the tags in TreeTagger, CoNLL-U or tag-a-line files')
    .requiredOption('--to <name>', 'the tagset to write')
    .option('--tagset <name>', 'the tagset to read (default: detected)')
    .option('--strict', "use Interset's strict encoding, even where it changes the part of speech")
    .option('--encoding <name>', 'the encoding of the files (default: detected)')
    .option('-o, --out <file>', 'write to a file')
    .action(async (inputs, flags) => (await load()).convertTags(inputs, flags));
}

function addTreeCommands(program: Command): void {
  const tree = program
    .command('tree')
    .description('inspect, draw, convert and edit treebanks: PML, FS and CoNLL-U');
  withExamples(
    tree,
    'termloom tree list treebank/energy.t',
    'termloom tree relations treebank/energy.t --tree 1',
    'termloom tree draw treebank/energy.t --tree 1 --style full --out tree.svg',
    'termloom tree convert treebank/energy.a --out energy.conllu',
    'termloom tree frames treebank/energy.t --lexicon treebank/vallex.xml',
    'termloom tree edit treebank/energy.t --node t1w1 --set functor=ACT --out treebank/edited.t',
  );
  const subcommand = (usage: string, description: string) =>
    withFileRoles(tree.command(usage), { readsNoFolders: true })
      .description(description)
      .option('--resources <path>', 'a schema, layer or folder of them that is not beside the file', repeated)
      .option('--encoding <name>', 'the encoding of the file (default: declared or detected)');

  withOutputFlags(subcommand('list <file>', 'list the trees with their sentences')).action(
    async (path, flags) => (await import('./inspect-trees.ts')).listTrees(path, flags),
  );
  subcommand('relations <file>', 'print a JSON line a node, with its effective parents, children and more')
    .option('--tree <number or id>', 'only this tree')
    .option('-o, --out <file>', 'write to a file')
    .action(async (path, flags) => (await import('./inspect-trees.ts')).printRelations(path, flags));
  subcommand('draw <file>', 'draw a tree as SVG')
    .option(
      '--tree <number or id>',
      'the tree, counted from 1, or the id of one of its nodes (default: the first)',
    )
    .addOption(
      new Option('--all', 'draw every tree into the folder that --out names').conflicts(['tree', 'current']),
    )
    .addOption(
      new Option('--style <style>', 'compact for the screen, full for print')
        .choices(['compact', 'full'])
        .default('compact'),
    )
    .option('--analytical', 'draw the analytical tree of the same sentence')
    .option('--current <id>', 'mark this node')
    .option('--colour <name=value>', 'change a colour, as in func=navy', repeated)
    .option('--colours <file>', 'take colours from the CustomColor lines of a .tredrc')
    .option('-o, --out <file>', 'write to a file')
    .action(async (path, flags) => (await import('./draw-trees.ts')).drawTrees(path, flags));
  subcommand('convert <files...>', 'write PML or FS trees as CoNLL-U, or save them again as PML or FS')
    .addOption(
      formatFlag(['conllu', 'pml', 'fs'], 'conllu, pml or fs (default: by the ending of --out, else conllu)'),
    )
    .option('--native', "keep the treebank's heads and labels, not those of Universal Dependencies")
    .option('--tagset <name>', 'the tagset (default: detected)')
    .option('-o, --out <file>', 'write to a file, compressed if it ends in .gz')
    .action(async (paths, flags) => (await import('./change-trees.ts')).convertTrees(paths, flags));
  withOutputFlags(
    subcommand('frames <file>', 'list the valency frames that nodes may take, and those they have'),
  )
    .requiredOption('--lexicon <file>', 'a valency lexicon in the XML of PDT-Vallex')
    .option('--node <id>', 'only this node')
    .option('--lemma <lemma>', 'look this up, alone or in place of the t_lemma of --node')
    .option('--pos <letter>', "V, N, A or D in place of the node's semantic part of speech")
    .action(async (path, flags) => (await import('./inspect-trees.ts')).listFrames(path, flags));
  const edit = subcommand('edit <file>', 'change one node of a tectogrammatical file, and write the result');
  withFileRoles(edit, { editsInPlace: true })
    .requiredOption('--node <id>', 'the node')
    .addOption(
      new Option('--delete', 'delete it; its children go to its parent').conflicts([
        'addChild',
        'set',
        'frame',
        'deleteSubtree',
      ]),
    )
    .addOption(
      new Option('--delete-subtree', 'delete it with all below it').conflicts(['addChild', 'set', 'frame']),
    )
    .option('--add-child', 'give it a new child, to which --set and --frame then apply')
    .option('--set <path=value>', 'set a field, as in functor=ACT or gram/sempos=v', repeated)
    .option('--frame <id>', 'assign a valency frame of --lexicon; several are alternatives', repeated)
    .option('--lexicon <file>', 'a valency lexicon in the XML of PDT-Vallex')
    .option('-o, --out <file>', 'write to a file, which may be the one read')
    .action(async (path, flags) => (await import('./change-trees.ts')).editTree(path, flags));
}
