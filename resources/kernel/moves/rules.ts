// The host provides these, so that what a rule means is written in one place.

export declare function earliestStart(machine: i32, job: i32, ready: f64): f64;
export declare function endCost(machine: i32, job: i32, end: f64): f64;
