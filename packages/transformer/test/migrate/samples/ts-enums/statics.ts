import { type Case, makeEnum, makeEnum2, type HKT2, type Cast, type CasesOf } from '@casework/runtime'

class TokenType {
  count = 0
  name = 'own'
  readonly bump = () => ++this.count
  next(): Token { this.count++; return Token.number(this.count) }
  get twice() { return this.count * 2 }
}

class TokenProto { toString(this: Token) { return `<${this.case}>` } *[Symbol.iterator]() { yield 1 } toJSON() { return 'json' } }

type Token = TokenProto & (Case<'number', number> | Case<'get'> | Case<'static', string> | Case<'delete', undefined>| Case<'opt', number | undefined>)
const Token = makeEnum<Token, TokenType>({ proto: TokenProto, type: TokenType })
Token.next(); Token.bump(); Token.count += 10
console.log(Token.count, Token.twice, Token.name, `${Token.get()}`, [...Token.static('s')], JSON.stringify(Token.opt(undefined)), Token.delete(undefined).p)

type Either<L, R> = Case<'left', L> | Case<'right', R>
interface EitherHKT extends HKT2 { readonly type: Either<this['_A'], this['_B']> }
const Either = makeEnum2<EitherHKT>()
export default Either
const n: CasesOf<typeof Either> = 'left'
const l = Either.left<number, string>(1) as Cast<Either<number, string>, 'left'>
console.log(n, l.p, Either('right').extract(Either.right(2))?.value)
