export const Note = ({ kind, children }) => <p className={kind}>{children}</p>
export const Price = ({ cents }) => `**$${(cents / 100).toFixed(2)}**`
