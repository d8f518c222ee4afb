BeforeAll {
    . $PSScriptRoot/Common.ps1
    $cluster = Join-Path $root 'examples/cluster'
    $clusterStudy = Import-PowerShellDataFile (Join-Path $cluster 'Study.psd1')
    $localRun = Invoke-MonteCarlo @clusterStudy | ConvertTo-Csv
}

Describe 'Invoke-MonteCarlo' {
    It 'gives a row for each design, test and level, with its standard error' {
        $rows = Invoke-MonteCarlo -Length 50, 60 -Lambda 0 -LambdaExponent 0.3 -Test Snu, Portmanteau -BlockFactor 2, 3 -Lag 4 -Alpha 0.05, 0.5 -Replications 20 -Seed 1
        $rows.Count | Should -Be (2 * 2 * 3 * 2)
        Assert-Close ([math]::Sqrt($rows[1].Rejections * (20 - $rows[1].Rejections) / 8000)) $rows[1].StandardError 1e-15
    }

    It 'takes designs from CSV rows' {
        $rows = 'Length,D,LambdaExponent,Departure', '50,0.1,,None', '60,0.9,0.25,Bump', '70,0.2,,None' | ConvertFrom-Csv | Invoke-MonteCarlo -Replications 2
        $rows.ForEach({ "$($_.Length) $($_.D) $($_.LambdaExponent) $($_.Departure)" }) | Should -Be '50 0.1  None', '60 0.9 0.25 Bump', '70 0.2  None'
    }

    It 'refuses a misspelt value in a piped design' {
        { 'Length,Departure', '50,Sqare' | ConvertFrom-Csv | Invoke-MonteCarlo -ErrorAction Stop } | Should -Throw "*'Sqare' is not among*"
    }

    It 'gives a replication exactly what the Test- cmdlets give its series' {
        $design = @{ Length = 120; D = 0.3; Model = 'Exponential'; Seed = 5 }
        $rows = Invoke-MonteCarlo @design -Test Snu, Mhm, Portmanteau, Adaptive -Method Subsampling, Bootstrap -Replications 3 -PerReplication | Where-Object Replication -EQ 3
        $series = New-SlmSeries @design -Replication 3
        $kernel = @{ Model = 'Exponential'; BandwidthRule = 'Power' }
        $bootstrap = @{ Method = 'Bootstrap'; Draws = 199; Seed = $rows[1].BootstrapSeed }
        $results = ($series | Test-SnuSpecification @kernel -Method Subsampling), ($series | Test-SnuSpecification @kernel @bootstrap),
        ($series | Test-MhmSpecification @kernel -D 0.3), ($series | Test-MhmSpecification @kernel @bootstrap), ($series | Test-PortmanteauSpecification -Model Exponential -Method ChiSquare),
        ($series | Test-AdaptiveSpecification -Model Exponential -Draws 199 -Seed $bootstrap.Seed)
        $rows.Statistic | Should -Be $results.Statistic
        $rows.PValue | Should -Be $results.PValue
    }

    It 'refuses an impossible design before it starts' {
        Assert-Refused InvalidBlockSize { Invoke-MonteCarlo -Length 500, 30 -BlockFactor 0.5 } '30 points'
        Assert-Refused InvalidArgument { Invoke-MonteCarlo -Shard 1 -ShardCount 2 } '-Seed'
    }

    It 'resumes after its process is killed, to the result of an unbroken run' {
        $checkpoint = Join-Path $TestDrive 'killed.json'
        $study = "Import-Module '$manifest'; Invoke-MonteCarlo -Length 100 -Method Bootstrap -Replications 25000 -ThrottleLimit 1 -CheckpointPath '$checkpoint'"
        $start = [Diagnostics.ProcessStartInfo]::new($pwshCommand[0], [string[]] ($pwshCommand[1..9] + '-Command', $study))
        $start.RedirectStandardOutput = $true
        $process = [Diagnostics.Process]::Start($start)
        function Get-Done { try { (Get-Content $checkpoint -Raw -ErrorAction Stop | ConvertFrom-Json).Content.Tallies[0].Done } catch { 0 } }
        while (-not $process.HasExited -and (Get-Done) -eq 0) { Start-Sleep -Milliseconds 50 }
        $process.Kill($true)
        $process.WaitForExit()
        Get-Done | Should -BeGreaterThan 0
        Get-Done | Should -BeLessThan 25000

        $resumed = Invoke-MonteCarlo -Length 100 -Method Bootstrap -Replications 25000 -CheckpointPath $checkpoint
        $resumed | ConvertTo-Csv | Should -Be (Invoke-MonteCarlo -Length 100 -Method Bootstrap -Replications 25000 -Seed $resumed.Seed | ConvertTo-Csv)
    }
}

Describe 'Shards' {
    It 'run in separate processes merge to the local result' {
        1..3 | ForEach-Object { & $pwsh -File (Join-Path $cluster 'Invoke-Shard.ps1') -Folder $TestDrive -Shard $_ -ShardCount 3 }
        & (Join-Path $cluster 'Merge-Shards.ps1') -Folder $TestDrive
        Get-Content (Join-Path $TestDrive 'results.csv') | Should -Be $localRun
        Assert-Refused ShardMismatch { Merge-MonteCarloResult (Join-Path $TestDrive 'shard-[12].json') } 'missing: 3'
    }

    It 'run over remoting merge to the local result' {
        Skip-UnlessJobsWork
        function New-LocalSession {
            [CmdletBinding()]
            param()
            $runspace = [runspacefactory]::CreateOutOfProcessRunspace($null)
            $runspace.Open()
            [Management.Automation.Runspaces.PSSession]::Create($runspace, 'Process', $PSCmdlet)
        }

        $sessions = (New-LocalSession), (New-LocalSession)
        try { & (Join-Path $cluster 'Invoke-RemoteStudy.ps1') -Session $sessions -Folder (Join-Path $TestDrive 'remote') | ConvertTo-Csv | Should -Be $localRun }
        finally { $sessions | Remove-PSSession }
    }
}

Describe "A sample of the paper's tables" {
    It 'agrees with at least 95% of the published rates of Tables 1 and 3' {
        $rows = & (Join-Path $root 'examples/ReproducePaper.ps1') -Table 1, 3 -Replications 150 -PassThru 6>$null
        $rows.Count | Should -Be 228
        $rows.Where({ $_.Agrees }).Count | Should -BeGreaterOrEqual (0.95 * 228)
    }
}

Describe 'A stored shard of checkpoint format 2' {
    It 'whose adaptive test has since changed is run again, and only then merges with a new one' {
        $study = @{ Length = 60; ControlCount = 1; Trend = 'Linear'; Departure = 'None', 'Square'; Test = 'Adaptive', 'Snu'; Method = 'Bootstrap'; Draws = 39; Alpha = 0.05, 0.5; Replications = 40; Seed = 5 }
        $null = Invoke-MonteCarlo @study -Shard 2 -ShardCount 2 -CheckpointPath ($second = Join-Path $TestDrive 'v2-shard-2.json')
        $first = (Copy-Item (Join-Path $root 'tests/data/checkpoint-v2-shard-1.json') $TestDrive -PassThru).FullName
        Assert-Refused ShardMismatch { Merge-MonteCarloResult $first, $second } 'Adaptive has version 2, not 1'
        $null = Invoke-MonteCarlo @study -Shard 1 -ShardCount 2 -CheckpointPath $first -WarningVariable warnings
        "$warnings" | Should -BeLike '*run again*'
        (Get-Content "$first.old" -Raw | ConvertFrom-Json).Content.Algorithms.Adaptive | Should -Be 1
        (Merge-MonteCarloResult $first, $second).Rejections | Should -Be (Invoke-MonteCarlo @study).Rejections
    }
}
