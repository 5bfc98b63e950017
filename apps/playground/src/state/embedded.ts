/** The query that shows a link as one view with no editor, for a frame in another page. */
export const EMBED = "embed";

/** An embedded page neither reads nor keeps drafts: the frames of one site would share them. */
export const isEmbedded: boolean = new URLSearchParams(location.search).has(EMBED);
