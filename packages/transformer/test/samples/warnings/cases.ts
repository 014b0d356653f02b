variant Payment { case cash, card(last4: string, brand: string, fee: number) }
declare const payment: Payment

export const a = payment is card(last4) && `${last4}` // warning 880606 at last4: 'card(last4, _, _)' & 'card(...all)'
export const b = payment is card(brand!) && `${brand}` // warning 880606 at brand: 'card(_, brand!, _)'
export const c = payment is card(fee, ..._) && fee // warning 880603 at fee: 'card(_, _, fee, ..._)'
export const meant = [payment is card(fields) && fields, payment is card(...last4) && last4]

export variant Step { case first, then(next: number) } // warning 880607 at then: await
export variant Word { case now, then }
