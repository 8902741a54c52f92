/** As in the server's `model/limits.py`, so that a form can refuse before the server must. */
export const LIMITS = {
  jobs: 5000,
  machines: 200,
  jobShopJobs: 20_000,
  jobShopMachines: 500,
  operations: 100_000,
  groups: 1000,
  downtime: 200_000,
  details: 100,
  changeovers: 10_000_000,
  loadPeriods: 400,
  nameLength: 200,
  number: 1e15,
  fileBytes: 50 * 2 ** 20,
};
