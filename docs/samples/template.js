/**
 * @methodType {_gym.rent}
 */
export const rent = async (days) => ({ id: days })
