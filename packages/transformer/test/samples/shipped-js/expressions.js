// Switches as operands, `is` and `const ... else`.
import { defineVariant as defineVariant$, isArray as isArray$, MatchError as MatchError$, raise as raise$ } from "@casework/runtime";
class Reply$members {
    constructor(name, p) { this.case = name; this.p = p; }
    static text(p) { return new Reply$members("text", p); }
    static list(p) { return new Reply$members("list", p); }
    static code(p) { return new Reply$members("code", p); }
}
export const Reply = /* @__PURE__ */ defineVariant$(Reply$members, "Reply", ["empty"], ["text", "list", "code"]);
export function summary(reply) {
    let words;
    let last;
    let number;
    return 'Reply: ' + (reply !== null && reply !== undefined ? reply.case === "empty" ? 'nothing' :
        reply.case === "text" ? (words = reply.p, words) :
            reply.case === "list" && isArray$(reply.p) ? reply.p.length === 0 ? 'no rows' :
                (last = reply.p[reply.p.length - 1], last) :
                reply.case === "code" ? (number = reply.p, `code ${number}`) :
                    raise$(new MatchError$(reply)) : raise$(new MatchError$(reply)));
}
export function sizes(reply, scales) {
    let size;
    const all = (reply?.case === "code" && (size = reply.p, true) && size > 0 ? (scales.map((scale) => scale * size)) :
        reply?.case === "text" && reply.p === "" ? raise$((new RangeError('no text'))) :
            scales);
    return all;
}
export function clash(reply, words) {
    let words$v8;
    return [words, (reply?.case === "text" ? (words$v8 = reply.p, words$v8.trim()) : words)];
}
export function kind(reply) {
    let tag$v1;
    if ((tag$v1 = reply?.case) === "empty")
        return 'empty';
    if (tag$v1 === "text") {
        const words = reply.p;
        return words;
    }
    if (!(tag$v1 === "code")) {
        return 'list';
    }
    const number = reply.p;
    return String(number);
}
export function drain(next) {
    let subject$v9;
    const seen = [];
    while ((subject$v9 = (next()), true) && subject$v9?.case === "text") {
        const words = subject$v9.p;
        seen.push(words);
    }
    return seen;
}
