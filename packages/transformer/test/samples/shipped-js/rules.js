// Every kind of match, as an application has them.
import { defineVariant as defineVariant$, MatchError as MatchError$, isArray as isArray$, raise as raise$ } from "@casework/runtime";
class Rule$members {
    constructor(name, p) { this.case = name; this.p = p; }
    static role(name) { return new Rule$members("role", name); }
    static limit(field, max) { return new Rule$members("limit", [field, max]); }
    static not(p) { return new Rule$members("not", p); }
    static both(p1, p2) { return new Rule$members("both", [p1, p2]); }
}
export const Rule = /* @__PURE__ */ defineVariant$(Rule$members, "Rule", ["always"], ["role", "limit", "not", "both"]);
export function allows(rule, roles, usage) {
    {
        if (rule !== null && rule !== undefined)
            switch (rule.case) {
                case "always": return true;
                case "role": {
                    const name = rule.p;
                    return roles.includes(name);
                }
                case "limit": {
                    const field = rule.p[0];
                    const max = rule.p[1];
                    return (usage[field] ?? 0) <= max;
                }
                case "not": {
                    const inner = rule.p;
                    return !allows(inner, roles, usage);
                }
                case "both": {
                    const left = rule.p[0];
                    const right = rule.p[1];
                    return allows(left, roles, usage) && allows(right, roles, usage);
                }
            }
        throw new MatchError$(rule);
    }
}
export const simplify = (rule) => {
    if (rule?.case === "not" && rule.p?.case === "not") {
        const inner = rule.p.p;
        return simplify(inner);
    }
    if (rule?.case === "both") {
        {
            let other;
            if ((rule.p[0]?.case === "always" && (other = rule.p[1], true) || rule.p[1]?.case === "always" && (other = rule.p[0], true))) {
                return simplify(other);
            }
        }
        if (rule.p[0]?.case === "limit" && rule.p[1]?.case === "limit") {
            const a = rule.p[0].p[0];
            const x = rule.p[0].p[1];
            const b = rule.p[1].p[0];
            const y = rule.p[1].p[1];
            if (a === b) {
                return Rule.limit(a, Math.min(x, y));
            }
        }
    }
    return rule;
};
export function describe(reply) {
    let error;
    let first;
    let rest;
    let code;
    const text = (reply === null ? 'nothing' :
        reply instanceof Error ? (error = reply, error.message) :
            reply?.status === "done" && isArray$(reply.rows) ? reply.rows.length === 0 ? 'empty' :
                (first = reply.rows[0], rest = reply.rows.slice(1), `${first} and ${rest.length} more`) :
                reply?.status === "failed" ? (reply.code === 404 || reply.code === 410) ? 'gone' :
                    (code = reply.code, `failed with ${code}`) :
                    raise$(new MatchError$(reply)));
    return `Reply: ${text}`;
}
export const roleOf = (rule) => { let name; return (rule?.case === "role" && (name = rule.p, true) && name !== '' ? name : 'anyone'); };
export function ceiling(rule) {
    if (rule?.case !== "limit") {
        return Infinity;
    }
    const max = rule.p[1];
    return max;
}
