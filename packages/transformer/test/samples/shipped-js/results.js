import { Result } from '@casework/runtime/result';
const parse = (text) => text === '' ? Result.err('empty') : Result.ok(Number(text));
export function sum(first, second) {
    const result$v1 = parse(first);
    if (result$v1.case !== "ok" && result$v1.case !== "some")
        return result$v1;
    const left = result$v1.p;
    const result$v2 = parse(second);
    if (result$v2.case !== "ok" && result$v2.case !== "some")
        return result$v2;
    return Result.ok(left + (result$v2.p));
}
