// Writes an object only if its key is free, also on a server that does not know conditional writes.

import { setTimeout as sleep } from 'node:timers/promises';
import type { S3Client } from '@aws-sdk/client-s3';
import type { Connection } from './connection.js';
import { statusOf } from './connection.js';
import type { Sdk } from './sdk.js';

export interface ObjectName {
  Bucket: string;
  Key: string;
}

export interface NewObject extends ObjectName {
  Body: string | Uint8Array;
  ContentType?: string;
}

interface SdkError {
  $metadata?: { attempts?: number };
  $response?: { headers?: Record<string, string> };
}

const CONFLICT_RETRIES = 3;
const PROBE = '.resultdoc-probe';

export class ConditionalWriter {
  readonly #sdk: Sdk;
  readonly #client: S3Client;
  readonly #options: { abortSignal: AbortSignal };
  readonly #probe: ObjectName;
  #honoursCondition: Promise<boolean> | undefined;

  constructor({ sdk, client }: Connection, abortSignal: AbortSignal, bucket: string, prefix: string) {
    this.#sdk = sdk;
    this.#client = client;
    this.#options = { abortSignal };
    this.#probe = { Bucket: bucket, Key: prefix + PROBE };
  }

  /** Whether a key is taken. For a user who may not look, it gives the refusal. Any other fault is thrown. */
  async look({ Bucket, Key }: ObjectName): Promise<boolean | SdkError> {
    try {
      await this.#client.send(new this.#sdk.HeadObjectCommand({ Bucket, Key }), this.#options);
      return true;
    } catch (error) {
      if (statusOf(error) === 404) return false;
      if (statusOf(error) === 403) return error as SdkError;
      // The answer to HEAD has no body, and so no message.
      throw statusOf(error)
        ? new Error(`the server answered ${statusOf(error)} when asked whether it exists`, { cause: error })
        : error;
    }
  }

  /** Says whether it wrote. Looking first saves an upload, and serves on servers that ignore the condition. */
  async putIfFree(object: NewObject): Promise<boolean> {
    const seen = await this.look(object);
    if (seen === true) return false;
    if (seen !== false && seen.$response?.headers?.server !== 'AmazonS3') {
      this.#honoursCondition ??= this.#tryCondition();
      if (!(await this.#honoursCondition))
        throw new Error(
          'the server does not say whether it exists (403), and would overwrite it. Allow reading and listing',
        );
    }
    return this.#putOnCondition(object);
  }

  async #putOnCondition(object: NewObject): Promise<boolean> {
    let mayHaveArrived = false;
    for (let tries = 0; ; tries++) {
      try {
        await this.#client.send(new this.#sdk.PutObjectCommand({ ...object, IfNoneMatch: '*' }), this.#options);
        return true;
      } catch (error) {
        // The SDK tries again when an answer is lost, and then finds the object that it has stored itself.
        mayHaveArrived ||= ((error as SdkError).$metadata?.attempts ?? 1) > 1;
        if (statusOf(error) === 412) return mayHaveArrived && this.#holds(object);
        // 409: another request for the key was under way, and S3 asks for a retry.
        if (statusOf(error) !== 409 || tries === CONFLICT_RETRIES) throw error;
        await sleep(50 * 2 ** tries, undefined, { signal: this.#options.abortSignal });
      }
    }
  }

  async #holds({ Bucket, Key, Body }: NewObject): Promise<boolean> {
    try {
      const stored = await this.#client.send(new this.#sdk.GetObjectCommand({ Bucket, Key }), this.#options);
      return Buffer.from(Body).equals((await stored.Body?.transformToByteArray()) ?? Buffer.alloc(0));
    } catch (cause) {
      throw new Error(
        'an answer was lost, and the object that is there now cannot be read, so it may or may not be ours',
        { cause },
      );
    }
  }

  /** Writes a small object twice, to learn whether the server refuses the second. */
  async #tryCondition(): Promise<boolean> {
    const probe = { ...this.#probe, Body: '-' };
    const isIgnored = (await this.#putOnCondition(probe)) && (await this.#putOnCondition(probe));
    await this.#client.send(new this.#sdk.DeleteObjectCommand(this.#probe), this.#options).catch(() => {});
    return !isIgnored;
  }
}
