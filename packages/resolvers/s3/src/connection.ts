import type { S3Client } from '@aws-sdk/client-s3';
import { invalidOption } from '@resultdoc/core';
import type { Sdk } from './sdk.js';
import { loadSdk } from './sdk.js';

/** What is not given here, the AWS SDK takes from its usual environment variables and files. */
export interface S3Connection {
  /**
   * The URL of an S3-compatible server. Default: AWS_ENDPOINT_URL_S3, AWS_ENDPOINT_URL, that of the profile, or else
   * AWS itself.
   */
  endpoint?: string | undefined;
  region?: string | undefined;
  credentials?: { accessKeyId: string; secretAccessKey: string; sessionToken?: string } | undefined;
  /** Puts the bucket in the path instead of the host name. Default: true when there is an endpoint. */
  forcePathStyle?: boolean | undefined;
  /** A client of your own, in place of the options above. You destroy it. */
  client?: S3Client | undefined;
}

export interface Connection {
  sdk: Sdk;
  client: S3Client;
  release(): void;
}

/** Looks where the SDK and the AWS command line look, and never at an instance's metadata. */
const configuredRegion = ({ loadConfig }: Sdk): Promise<string | undefined> =>
  loadConfig<string | undefined>(
    {
      environmentVariableSelector: (env) => env.AWS_REGION || env.AWS_DEFAULT_REGION || undefined,
      configFileSelector: (profile) => profile.region,
      default: undefined,
    },
    { preferredFile: 'credentials' },
  )();

/** Asks the SDK, which knows every place that can name an endpoint, and the settings that turn those off. */
async function configuredEndpoint(sdk: Sdk): Promise<string | undefined> {
  const client = new sdk.S3Client({});
  try {
    return await client.config.serviceConfiguredEndpoint?.();
  } finally {
    client.destroy();
  }
}

export async function connect(options: S3Connection): Promise<Connection> {
  const sdk = await loadSdk();
  if (options.client) return { sdk, client: options.client, release: () => {} };
  const endpoint = options.endpoint ?? (await configuredEndpoint(sdk));
  const client = new sdk.S3Client({
    endpoint,
    // A compatible server needs a region for the signature, and most take any.
    region: options.region ?? (await configuredRegion(sdk)) ?? (endpoint ? 'us-east-1' : undefined),
    followRegionRedirects: true,
    credentials: options.credentials,
    forcePathStyle: options.forcePathStyle ?? Boolean(endpoint),
    requestHandler: { connectionTimeout: 10_000, socketTimeout: 60_000 },
    // Many compatible servers do not know the checksum headers that the SDK adds by default.
    ...(endpoint && { requestChecksumCalculation: 'WHEN_REQUIRED', responseChecksumValidation: 'WHEN_REQUIRED' }),
  });
  return { sdk, client, release: () => client.destroy() };
}

/** Reads s3://bucket/key as the AWS command line does: the key is taken as typed, with no escapes. */
export function parseLocation(location: string): { bucket: string; key: string; uri: URL } {
  const [, bucket, key = ''] = /^s3:\/\/([\w.-]+)(?:\/(.*))?$/is.exec(location) ?? [];
  if (!bucket) throw invalidOption('An S3 location is written s3://bucket/prefix/');
  return { bucket, key, uri: new URL(`s3://${bucket}/${encodeURI(key).replace(/[?#]/g, encodeURIComponent)}`) };
}

export function statusOf(error: unknown): number | undefined {
  return (error as { $metadata?: { httpStatusCode?: number } }).$metadata?.httpStatusCode;
}
