// The XML declaration of a document, and the text declaration of an external entity or DTD.
import { Fault } from './fault.js';

export interface Declaration {
  version: string | undefined;
  encoding: string | undefined;
  standalone: string | undefined;
}

const FORM =
  /^(?:version\s*=\s*(["'])(1\.\d+)\1)?(?:(?:^|\s+)encoding\s*=\s*(["'])([A-Za-z][\w.-]*)\3)?(?:\s+standalone\s*=\s*(["'])(yes|no)\5)?\s*$/;

/** `data` is what stands between "<?xml " and "?>". */
export function parseDeclaration(target: string, data: string): Declaration {
  const parts = target === 'xml' && FORM.exec(data);
  if (!parts) throw new Fault('The XML declaration is not of the form <?xml version="1.0" encoding="..."?>');
  return { version: parts[2], encoding: parts[4], standalone: parts[6] };
}

export function checkTextDeclaration({ encoding, standalone }: Declaration): void {
  if (encoding === undefined || standalone !== undefined)
    throw new Fault(
      'The declaration of an entity or a DTD needs an encoding, and may not have standalone: <?xml version="1.0" encoding="UTF-8"?>',
    );
}
