// I showed my work in the lab.
