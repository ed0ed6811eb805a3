import { reachOf } from '../../state/hosting.ts';

/** With the longest game, these two still fit a QR code. */
const LONGEST = { page: 500, form: 400 };

/** A web address, or why a phone could not open it. Nothing but http and https gets through. */
function webAddress(text: string, longest: number): URL | string {
  const onDisk = /^(file:|[a-z]:[\\/]|[/\\~])/i.test(text);
  if (onDisk) return 'That is a file on this computer, which no phone can reach.';
  let url: URL;
  try {
    url = new URL(/^[a-z]+:\/\//i.test(text) ? text : `https://${text}`);
  } catch {
    return 'That is no web address.';
  }
  // What stands before an @ can make an address look as if it led somewhere else.
  if (!/^https?:$/.test(url.protocol) || /\s|%20/.test(url.hostname) || url.username || url.password)
    return 'That is no web address.';
  if (reachOf(url) === 'computer')
    return 'That address means “this computer”, so a phone would look on itself.';
  if (url.href.length > longest) return `That address is longer than the limit of ${longest} characters.`;
  // Only a guess is made for a name on the web: a server on one's own network seldom has https.
  return /^https?:/i.test(text) || reachOf(url) === 'anywhere' ? url : 'Begin it with http:// or https://.';
}

/** The address of a hosted page, from what a teacher typed. The game's link takes the place of what follows a #. */
export const hostedAt = (typed: string): URL | string => webAddress(typed.trim().split('#')[0], LONGEST.page);

/** The address of the form for the codes, as a teacher typed it or as it arrives in a link. */
export const formAt = (text: string): URL | string => webAddress(text.trim(), LONGEST.form);
