import { callerOptions } from '../caller.js';
import { Presenter } from '../output/presenter.js';
import { pipelineOf } from '../pipeline.js';
import { settingsOf } from '../settings.js';
import { importOptional } from '../user-modules.js';
import type { Invocation } from './invocation.js';

export default function splitXsdCommand({ flags, operands: [schema = ''], signal }: Invocation): Promise<number> {
  const presenter = new Presenter(flags);
  return presenter.present(async () => {
    const { splitXsd } = await importOptional('@resultdoc/xsd', 'split-xsd');
    const settings = await settingsOf(flags);
    const { catalogs, keepGoing } = settings;
    const { resolver, baseUri } = await pipelineOf(settings, presenter.listeners.onMessage);
    const layout = { layout: flags.layout, imports: flags.imports, allTypes: flags['all-types'] };
    return splitXsd({
      ...presenter.listeners,
      ...(await callerOptions(settings)),
      ...layout,
      schema,
      resolver,
      baseOutputUri: baseUri,
      catalogs,
      keepGoing,
      signal,
    });
  });
}
