export interface DepthEstimate {
  /** Where the open brackets first outnumber the limit. */
  bracketOverflowAt?: number;
  /** False promises a tree within the limit. True only asks for a closer look. */
  mayExceed: boolean;
}

/** The text between a pair of brackets. A run is a stretch of its tokens that may all hang from one another. */
interface Group {
  inTemplate: boolean;
  runLength: number;
  tallestInRun: number;
  /** An `else` hangs from its `if` across commas. */
  elses: number;
  /** A comma between type arguments ends no run. */
  openAngles: number;
  height: number;
}

/** The parser spends far more stack on a pair of brackets than on an operator. */
const BRACKET_WEIGHT = 3;
const ASCII_IN_WORDS = Uint8Array.from({ length: 128 }, (_, char) => Number(/[\w$]/.test(String.fromCharCode(char))));
const CONTINUES_STATEMENT = /(?:else|catch|finally|while|in|instanceof|as|satisfies|extends)\b/y;
const MAY_CONTINUE_AFTER_SEMICOLON = /\s*[ew/]/y;
const KEYWORD_BEFORE_REGEX = /(?<=\b(?:return|typeof|case|void|delete|throw|yield|await|in|of|else|do)\s*)/y;
const JSX_TAG_EDGE = /<\/|\/>|<(?=\s*[\p{ID_Start}_$>])/gu;

/** Bounds the depth of the code from above, in one pass and without recursion: each level takes a token. */
export function estimateDepth(code: string, limit: number, jsx: boolean): DepthEstimate {
  const outer: Group[] = [];
  let group = newGroup(false);
  let afterValue = false;
  let afterStatement = false;
  let lostTrack = false;

  for (let at = 0; at < code.length;) {
    const char = code.charCodeAt(at++);
    if (char <= 32) continue;
    if (char === 47 /* / */ && (code[at] === '/' || code[at] === '*')) {
      at = code[at] === '/' ? endOfLine(code, at) : code.indexOf('*/', at + 1) + 2;
      lostTrack = at === 1;
      if (lostTrack) break;
      continue;
    }
    if (char > 127 || ASCII_IN_WORDS[char]) {
      if (afterStatement && !matchesAt(CONTINUES_STATEMENT, code, at - 1)) endStatement(group);
      if (char === 101 /* e */ && code.startsWith('lse', at)) group.elses++;
      at = endOfWord(code, at);
      // A word after an operator is its operand. One after a value may be an operator or a statement of its own.
      if (afterValue) group.runLength++;
      afterValue = true;
      afterStatement = false;
      continue;
    }

    const wasAfterValue: boolean = afterValue;
    let resumesTemplate = false;
    afterValue = afterStatement = false;
    group.runLength++;
    switch (char) {
      case 40: // (
      case 91: // [
      case 123: // {
        if (outer.push(group) > limit) return { bracketOverflowAt: at - 1, mayExceed: true };
        group = newGroup(false);
        break;
      case 41: // )
      case 93: // ]
      case 125: // }
        resumesTemplate = group.inTemplate;
        group = closeGroup(group, outer.pop());
        afterValue = true;
        afterStatement = char === 125 && !resumesTemplate;
        break;
      case 44: // ,
        if (group.openAngles === 0) endRun(group);
        break;
      case 59: // ;
        afterStatement = matchesAt(MAY_CONTINUE_AFTER_SEMICOLON, code, at);
        if (!afterStatement) endStatement(group);
        break;
      case 60: // <
        group.openAngles++;
        afterValue = code[at] === '/';
        break;
      case 62: // >
        if (group.openAngles > 0 && code[at - 2] !== '=') group.openAngles--;
        break;
      case 38: // &
      case 124: // |
        if (code.charCodeAt(at) !== char) break;
        at++;
        // Types have no `&&` or `||`, so the open angles were comparisons.
        group.openAngles = 0;
        break;
      case 61: // =
        while (code.charCodeAt(at) === char) at++;
        break;
      case 34: // "
      case 39: // '
        at = endOfString(code, at, char);
        afterValue = true;
        break;
      case 96: // `
        resumesTemplate = true;
        break;
      case 47: // /
        if (wasAfterValue && !matchesAt(KEYWORD_BEFORE_REGEX, code, at - 1)) break;
        at = endOfRegex(code, at);
        afterValue = true;
        break;
    }
    if (!resumesTemplate) continue;
    at = endOfTemplateText(code, at);
    lostTrack = at > code.length;
    afterValue = code[at - 1] === '`';
    if (afterValue || lostTrack) continue;
    if (outer.push(group) > limit) return { bracketOverflowAt: at - 1, mayExceed: true };
    group = newGroup(true);
  }

  while (outer.length > 0) group = closeGroup(group, outer.pop());
  endRun(group);
  return { mayExceed: lostTrack || group.height > limit || (jsx && hasMoreOpenTags(code, limit)) };
}

function newGroup(inTemplate: boolean): Group {
  return { inTemplate, runLength: 0, tallestInRun: 0, elses: 0, openAngles: 0, height: 0 };
}

function endRun(group: Group): void {
  group.height = Math.max(group.height, group.elses + group.runLength + group.tallestInRun);
  group.runLength = group.tallestInRun = 0;
}

function endStatement(group: Group): void {
  endRun(group);
  group.elses = group.openAngles = 0;
}

/** Gives the group to go on in. A closing bracket too many, as JSX text may hold, closes nothing. */
function closeGroup(group: Group, parent: Group | undefined): Group {
  if (!parent) return group;
  endRun(group);
  parent.tallestInRun = Math.max(parent.tallestInRun, group.height + BRACKET_WEIGHT);
  return parent;
}

function endOfWord(code: string, at: number): number {
  for (; at < code.length; at++) {
    const char = code.charCodeAt(at);
    if (char < 128 && !ASCII_IN_WORDS[char]) break;
  }
  return at;
}

function matchesAt(pattern: RegExp, code: string, at: number): boolean {
  pattern.lastIndex = at;
  return pattern.test(code);
}

function endOfLine(code: string, at: number): number {
  while (at < code.length && code.charCodeAt(at) !== 10 && code.charCodeAt(at) !== 13) at++;
  return at;
}

/** A quote that its line never closes is an apostrophe in JSX text. */
function endOfString(code: string, start: number, quote: number): number {
  for (let at = start; at < code.length; at++) {
    const char = code.charCodeAt(at);
    if (char === quote) return at + 1;
    if (char === 10) break;
    if (char === 92 /* \ */) at += code[at + 1] === '\r' ? 2 : 1;
  }
  return start;
}

/** A slash that its line never closes starts no regular expression. */
function endOfRegex(code: string, start: number): number {
  let inClass = false;
  for (let at = start; at < code.length && code[at] !== '\n'; at++) {
    const char = code[at];
    if (char === '/' && !inClass) return at + 1;
    if (char === '\\') at++;
    else if (char === '[' || char === ']') inClass = char === '[';
  }
  return start;
}

/** The offset after the closing backtick or the next `${`. Past the end of the code if there is neither. */
function endOfTemplateText(code: string, at: number): number {
  for (; at < code.length; at++) {
    const char = code.charCodeAt(at);
    if (char === 96) break;
    if (char === 36 && code[at + 1] === '{') return at + 2;
    if (char === 92) at++;
  }
  return at + 1;
}

/** JSX text can hold anything, so tags are counted apart from the tokens. */
function hasMoreOpenTags(code: string, limit: number): boolean {
  let open = 0;
  for (const [edge] of code.matchAll(JSX_TAG_EDGE)) {
    open = edge === '<' ? open + 1 : Math.max(0, open - 1);
    if (open > limit) return true;
  }
  return false;
}
