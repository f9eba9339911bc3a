import fs from 'node:fs/promises';
import path from 'node:path';
import { createTransport } from 'nodemailer';
import { onClose, type ResultDocumentHandler } from 'resultdoc';

export interface MailOptions {
  from?: string;
  /** Such as smtp://HOST:587. Without it, each email is saved as an .eml file in `outbox`. */
  smtp?: string;
  outbox?: string;
}

/** Sends the result for a mailto: URI as an attachment, once its destination has closed. */
export default function mailPlugin({
  from = 'resultdoc@example.com',
  smtp,
  outbox = 'outbox',
}: MailOptions = {}): ResultDocumentHandler {
  const transport = smtp ? createTransport(smtp) : createTransport({ streamTransport: true, buffer: true });
  let count = 0;

  return (uri, { properties }) => {
    if (uri.protocol !== 'mailto:') throw new Error('the mail plugin takes only mailto: URIs');
    const number = ++count;
    let content: Buffer | undefined;
    return onClose(
      {
        write({ bytes }) {
          content = Buffer.from(bytes);
        },
      },
      async (error) => {
        if (error) return;
        const sent = await transport.sendMail({
          from,
          // As an object, so that a comma in the data cannot add a recipient.
          to: { name: '', address: decodeURIComponent(uri.pathname) },
          subject: uri.searchParams.get('subject') ?? 'Your document',
          text: 'Your document is attached.',
          attachments: [
            {
              filename: `document.${properties.method === 'text' ? 'txt' : properties.method}`,
              content,
              contentType: properties.mediaType,
            },
          ],
        });
        if (!('message' in sent)) return;
        await fs.mkdir(outbox, { recursive: true });
        await fs.writeFile(path.join(outbox, `${number}.eml`), sent.message as Buffer);
      },
    );
  };
}
