# The study that the Slurm and remoting examples run: the parameters of Invoke-MonteCarlo. Every shard needs the same Seed.
@{
    Length       = 200
    D            = 0.1, 0.4
    Departure    = 'None', 'Absolute'
    Test         = 'Snu', 'Mhm'
    Method       = 'Subsampling', 'Bootstrap'
    Replications = 120
    Seed         = 1
}
