import type { Entity, Feed, Logo } from '@idphint/core';
import { createHash } from 'node:crypto';

// The bytes decide the file's ending. A feed's own word for the type could put a web page on the host.
const SIGNATURES = Object.entries({
  png: /^.PNG\r\n/s,
  jpg: /^\xff\xd8\xff/,
  gif: /^GIF8[79]a/,
  webp: /^RIFF.{4}WEBP/s,
  avif: /^.{4}ftypavi[fs]/s,
  ico: /^\0\0.\0/s,
  bmp: /^BM/,
  svg: /<svg[\s>]/,
});

/**
 * An SVG file that is opened by itself runs its scripts on the host's origin. As an image inside another
 * SVG it never does.
 */
const inertSvg = (svg: Buffer): Buffer =>
  Buffer.from(
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 96 96" width="96" height="96">' +
      `<image width="96" height="96" href="data:image/svg+xml;base64,${svg.toString('base64')}"/></svg>`,
  );

function decodeDataUrl(url: string): Buffer {
  const comma = url.indexOf(',');
  const bytes = Buffer.from(url.slice(comma + 1))
    .toString('latin1')
    .replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
  return Buffer.from(bytes, /;base64$/i.test(url.slice(0, comma)) ? 'base64' : 'latin1');
}

/** Moves `data:` logos to files named after their content, which keeps every list and look-up small. */
export function extractLogos(feed: Feed): { feed: Feed; files: Map<string, Buffer> } {
  const files = new Map<string, Buffer>();
  const notes = [...feed.notes];

  function extract(logo: Logo, id: string): Logo[] {
    if (!/^data:/i.test(logo.url)) return [logo];
    const bytes = decodeDataUrl(logo.url);
    const head = bytes.toString('latin1', 0, 4096);
    const [ending] = SIGNATURES.find(([, signature]) => signature.test(head)) ?? [];
    if (!ending) {
      notes.push({ code: 'logo-dropped', message: `A data: logo of "${id}" is no image of a known type.` });
      return [];
    }
    const content = ending === 'svg' ? inertSvg(bytes) : bytes;
    const path = `logos/${createHash('sha256').update(content).digest('hex').slice(0, 24)}.${ending}`;
    files.set(path, content);
    return [{ ...logo, url: `./${path}` }];
  }

  const moved = <T extends Entity>(entity: T): T => ({
    ...entity,
    logos: entity.logos.flatMap((logo) => extract(logo, entity.id)),
  });
  return { feed: { providers: feed.providers.map(moved), services: feed.services.map(moved), notes }, files };
}
