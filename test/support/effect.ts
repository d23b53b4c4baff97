/** Whether this run of the tests is the one on Effect 4. */
export const onEffect4 = process.env.PAGEPACE_EFFECT === "4"
