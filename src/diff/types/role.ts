/**
 * What a package's users do with the values of a type, as a set of two bits. The same bits say whom a difference
 * breaks, and, as a variance, how the role of a part follows from that of the whole: `GET` keeps it, `GIVE` turns it
 * round, and `BOTH` does both.
 */
export type Role = number

export const NEITHER: Role = 0
/** Users get the values, and so rely on their being no wider than they were. */
export const GET: Role = 1
/** Users give the values, and so rely on all that they gave still being taken. */
export const GIVE: Role = 2
export const BOTH: Role = GET | GIVE

export function roleOfPart(whole: Role, variance: Role): Role {
  const turned = (whole & GET ? GIVE : NEITHER) | (whole & GIVE ? GET : NEITHER)
  return (variance & GET ? whole : NEITHER) | (variance & GIVE ? turned : NEITHER)
}
