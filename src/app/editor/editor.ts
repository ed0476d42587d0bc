// CodeMirror, set up for design and mechanism files. It keeps no history: the page's Undo serves text and drawing alike.
import './editor.css';
import {
  acceptCompletion,
  autocompletion,
  type CompletionContext,
  type CompletionResult,
  closeBrackets,
  closeBracketsKeymap,
} from '@codemirror/autocomplete';
import { defaultKeymap } from '@codemirror/commands';
import { yaml } from '@codemirror/lang-yaml';
import { bracketMatching, HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import { lintGutter, setDiagnostics } from '@codemirror/lint';
import { searchKeymap } from '@codemirror/search';
import { Transaction } from '@codemirror/state';
import { EditorView, highlightActiveLine, keymap, lineNumbers } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import { suggestions } from '../../formats/editing/completion.js';
import type { Fault } from '../contracts.js';
import { byId } from '../dom.js';

export interface Editor {
  text(): string;
  setText(text: string): void;
  mark(fault: Fault | undefined): void;
}

const WORD = /[\p{L}\d_]([\p{L}\d_-]*[\p{L}\d_])?$/u;
const HINT = 'It runs as you type. Ctrl+Space lists what fits at the cursor.';
const ICONS = { key: 'property', choice: 'enum', name: 'variable', function: 'function' };

const colours = HighlightStyle.define([
  { tag: tags.propertyName, color: '#0b5cad' },
  { tag: tags.comment, color: '#5f7560', fontStyle: 'italic' },
  { tag: tags.string, color: '#8a4b00' },
  { tag: tags.labelName, color: '#8e44ad' },
  { tag: [tags.punctuation, tags.bracket], color: '#6b7785' },
]);

function complete(context: CompletionContext): CompletionResult | null {
  const word = context.matchBefore(WORD);
  // A number wants its unit next, not a name.
  const afterNumber =
    word && /(^|[^\p{L}\d_])[\d.]+ ?$/u.test(context.state.sliceDoc(Math.max(0, word.from - 40), word.from));
  if (!context.explicit && (!word || /^\d/.test(word.text) || afterNumber)) return null;
  const from = word?.from ?? context.pos;
  const hasColon = /^[\p{L}\d_]*"?:/u.test(context.state.sliceDoc(context.pos, context.pos + 40));
  const options = suggestions(context.state.doc.toString(), from, context.pos).map(({ label, kind, help, needed }) => ({
    label,
    type: ICONS[kind],
    info: help,
    boost: needed ? 1 : kind === 'function' ? -1 : 0,
    apply: kind === 'key' && !hasColon ? `${label}: ` : label,
  }));
  return { from, options, validFor: /^[\p{L}\d_]*$/u };
}

export function createEditor(parent: HTMLElement, doc: string, onTyped: () => void): Editor {
  const view = new EditorView({
    parent,
    doc,
    extensions: [
      lineNumbers(),
      lintGutter(),
      highlightActiveLine(),
      yaml(),
      syntaxHighlighting(colours),
      bracketMatching(),
      closeBrackets(),
      autocompletion({ override: [complete] }),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ 'aria-label': 'Text of the file', 'aria-describedby': 'text-fault' }),
      // Without a list open, Tab leaves the editor.
      keymap.of([{ key: 'Tab', run: acceptCompletion }, ...closeBracketsKeymap, ...defaultKeymap, ...searchKeymap]),
      EditorView.updateListener.of(({ transactions }) => {
        if (transactions.some((each) => each.docChanged && !each.annotation(Transaction.remote))) onTyped();
      }),
    ],
  });
  const note = byId<HTMLButtonElement>('text-fault');
  let marked: { from: number; to: number } | undefined;
  note.addEventListener('click', () => {
    if (marked)
      view.dispatch({ selection: { anchor: Math.min(marked.from, view.state.doc.length) }, scrollIntoView: true });
    view.focus();
  });
  return {
    text: () => view.state.doc.toString(),
    /** Only the stretch that differs is replaced, so the view stays where it is. */
    setText(text) {
      const old = view.state.doc.toString();
      if (text === old) return;
      let [head, tail] = [0, 0];
      while (head < old.length && old[head] === text[head]) head++;
      while (head + tail < Math.min(old.length, text.length) && old.at(-1 - tail) === text.at(-1 - tail)) tail++;
      const insert = view.state.toText(text.slice(head, text.length - tail));
      view.dispatch({
        changes: { from: head, to: old.length - tail, insert },
        annotations: Transaction.remote.of(true),
        ...(view.hasFocus && { selection: { anchor: head + insert.length }, scrollIntoView: true }),
      });
    },
    mark(fault) {
      const { doc: text } = view.state;
      const line = fault?.line ? text.line(Math.min(fault.line, text.lines)) : undefined;
      const message = fault?.message.replace(/^.*?, line \d+: /, '') ?? '';
      marked = line && { from: line.from + Math.max(0, line.text.search(/\S/)), to: line.to };
      view.dispatch(setDiagnostics(view.state, marked ? [{ ...marked, severity: 'error', message }] : []));
      note.disabled = !fault;
      note.textContent = line ? `Line ${line.number}: ${message}` : message || HINT;
    },
  };
}
