import { importOptional, loadOutput } from '@resultdoc/config';
import { Presenter } from '../output/presenter.js';
import { loadSettings } from '../settings.js';
import type { Invocation } from './invocation.js';

export default function splitXsdCommand({ flags, operands: [schema = ''], signal }: Invocation): Promise<number> {
  const presenter = new Presenter(flags);
  return presenter.present(async () => {
    const { splitXsd } = await importOptional('@resultdoc/xsd', 'split-xsd');
    const settings = await loadSettings(flags);
    const { catalogs, keepGoing } = settings;
    const layout = { layout: flags.layout, roots: flags.root, imports: flags.imports, allTypes: flags['all-types'] };
    return splitXsd({
      ...presenter.listeners,
      ...(await loadOutput(settings, presenter.output)),
      ...layout,
      schema,
      catalogs,
      keepGoing,
      signal,
    });
  });
}
