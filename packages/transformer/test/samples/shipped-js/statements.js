// Switches as statements: flat, nested, with guards, and as the value of a constant.
import { defineVariant as defineVariant$, MatchError as MatchError$ } from "@casework/runtime";
class Shape$members {
    constructor(name, p) { this.case = name; this.p = p; }
    static circle(radius) { return new Shape$members("circle", radius); }
    static rect(width, height) { return new Shape$members("rect", [width, height]); }
    get sides() {
        {
            if (this !== null && this !== undefined)
                switch (this.case) {
                    case "point":
                    case "circle": return 0;
                    case "rect": return 4;
                }
            throw new MatchError$(this);
        }
    }
}
export const Shape = /* @__PURE__ */ defineVariant$(Shape$members, "Shape", ["point"], ["circle", "rect"]);
export function draw(shape, log) {
    {
        if (shape === null || shape === undefined)
            throw new MatchError$(shape);
        switch (shape.case) {
            case "point":
                log('dot');
                break;
            case "circle": {
                const radius = shape.p;
                if (radius === 0)
                    break;
                log(`ring ${radius}`);
                break;
            }
            case "rect": {
                const width = shape.p[0];
                const height = shape.p[1];
                log(`box ${width} by ${height}`);
                break;
            }
            default: throw new MatchError$(shape);
        }
    }
}
export function note(shape, log) {
    {
        if (shape?.case === "circle") {
            if (shape.p === 0) {
                log('empty');
            }
            else {
                log('round');
            }
        }
        else {
            log('other');
        }
    }
}
export function longest(shape, least) {
    {
        arm$: {
            let side$found;
            found$: {
                {
                    let side;
                    if (shape?.case === "rect")
                        for (let choice$1 = 0; choice$1 < 2; choice$1++)
                            if ((choice$1 === 0 && (side = shape.p[0], true) || choice$1 === 1 && (side = shape.p[1], true))) {
                                if (side > least) {
                                    side$found = side;
                                    break found$;
                                }
                            }
                }
                break arm$;
            }
            {
                const side = side$found;
                return side;
            }
        }
        {
            let size;
            if ((shape?.case === "circle" && (size = shape.p, true) || shape?.case === "rect" && (size = shape.p[0], true))) {
                return -size;
            }
        }
        if (shape?.case === "point") {
            return 0;
        }
        throw new MatchError$(shape);
    }
}
export function area(shape) {
    let size;
    {
        if (shape === null || shape === undefined)
            throw new MatchError$(shape);
        switch (shape.case) {
            case "point": {
                size = (0);
                break;
            }
            case "circle": {
                const radius = shape.p;
                size = (Math.PI * radius ** 2);
                break;
            }
            case "rect": {
                const width = shape.p[0];
                const height = shape.p[1];
                {
                    const half = width / 2;
                    size = (half * height * 2);
                    break;
                }
            }
            default: throw new MatchError$(shape);
        }
    }
    return size.toFixed(1);
}
export function move(key, steps) {
    match$: {
        if (key !== null && key !== undefined)
            switch (key.code) {
                case "up":
                    if (key.fast === true) {
                        steps.push(-2);
                        break match$;
                    }
                    if (key.fast === false) {
                        steps.push(-1);
                        break match$;
                    }
                    break;
                case "down":
                    steps.push(1);
                    break match$;
                case "left":
                case "right":
                    steps.push(0);
                    break match$;
            }
        throw new MatchError$(key);
    }
}
