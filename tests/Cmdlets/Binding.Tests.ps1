BeforeAll { . $PSScriptRoot/Common.ps1 }

Describe 'Data given as <Name>' -ForEach @(
    @{ Name = 'arrays of text'; Run = { Test-SnuSpecification -X $series.X.ForEach({ $_.ToString('R') }) -Y $series.Y } }
    @{ Name = 'observations'; Run = { $series | Test-SnuSpecification } }
    @{ Name = '-InputObject'; Run = { Test-SnuSpecification -InputObject $series } }
    @{ Name = 'hashtables'; Run = { $series.ForEach({ @{ a = $_.X; b = $_.Y } }) | Test-SnuSpecification -XColumn a -YColumn ('b' | Select-Object -Unique) } }
    @{ Name = 'CSV rows, newest first'; Run = { $series | Sort-Object Time -Descending | ConvertTo-Csv | ConvertFrom-Csv | Test-SnuSpecification } }
    @{ Name = 'German CSV rows'; Run = { Invoke-InCulture de-DE { $series | ConvertTo-Csv -UseCulture | ConvertFrom-Csv -UseCulture | Test-SnuSpecification } } }
    @{ Name = 'deserialised objects'; Run = { $series | ConvertTo-CliXml | ConvertFrom-CliXml | Test-SnuSpecification } }
) {
    It 'gives the same statistic as arrays of numbers' {
        $series = New-SlmSeries -Length 80 -Seed 1
        (& $Run).Statistic | Should -Be (Test-SnuSpecification -X ([double[]] $series.X) -Y ([double[]] $series.Y)).Statistic
    }
}

Describe 'Values' {
    It 'takes an empty string or null for missing, never 0' -ForEach '', $null {
        $hole = $_
        Assert-Refused MissingValue { Test-SnuSpecification -X $x -Y ($y[0..4] + @($hole) + $y[6..11]) } 'row 6'
    }

    It 'never reads 1,5 as 15' {
        (Get-KernelRegression -X ($x[0..10].ForEach({ "$_" }) + '1,5') -Y $y -Bandwidth 1)[-1].X | Should -Be 1.5
    }

    It 'refuses the parameter text <Value> in any culture' -ForEach @{ Value = '0,05' }, @{ Value = '' } {
        { Invoke-InCulture de-DE { Test-SnuSpecification -X $x -Y $y -Alpha $Value } } | Should -Throw '*not a number*'
    }

    It 'reads parameter text and writes messages the same under a German culture' {
        $german = Invoke-InCulture de-DE { Test-SnuSpecification -X $x -Y $y -Bandwidth '0.7' | Select-Object Bandwidth, Equation, Conclusion }
        $german.Bandwidth | Should -Be 0.7
        $plain = Test-SnuSpecification -X $x -Y $y -Bandwidth 0.7
        $german.Equation, $german.Conclusion | Should -Be $plain.Equation, $plain.Conclusion
    }

    It 'refuses a fraction for a whole number' {
        { Test-SnuSpecification -X $x -Y $y -BlockSize 6.5 } | Should -Throw '*not a whole number*'
    }

    It 'refuses a seed that <Command> would have to round or guess' -ForEach @(
        'New-SlmSeries', 'Invoke-MonteCarlo', 'Test-SnuSpecification', 'Test-MhmSpecification', 'Invoke-CointegrationAnalysis' |
            ForEach-Object { @{ Command = $_ } }
    ) {
        foreach ($seed in 0.25, '1,5', '', 1e19) {
            { & $Command -Seed $seed } | Should -Throw '*not a whole number*'
        }
    }

    It 'keeps every digit of a seed' {
        foreach ($seed in 9007199254740993, '9007199254740993', 9007199254740993d) {
            "$((New-SlmSeries 2 -Seed $seed)[0].Seed)" | Should -Be '9007199254740993'
        }
        (New-SlmSeries 2 -Seed 1e15)[0].Seed | Should -Be 1000000000000000
        (New-SlmSeries 2 -Seed $null).Count | Should -Be 2
    }

    It 'uses a value that Add-Member put in front of an observation' {
        $series = New-SlmSeries -Length 30 -Seed 1 | ForEach-Object { $_ | Add-Member -Force -PassThru -NotePropertyName Y -NotePropertyValue (3 * $_.X) }
        Assert-Close 3 ($series | Get-RegressionFit).Coefficients[1] 1e-12
    }

    It 'takes plain numbers from the pipeline where only x is needed' {
        ($x | Test-UnitRoot -Lag 1).Statistic | Should -Be (Test-UnitRoot -X $x -Lag 1).Statistic
    }
}

Describe 'Bad input' {
    It 'gives <Id>: <Mention>' -ForEach @(
        @{ Id = 'UnequalLengths'; Mention = 'X has 12 values and Y has 11'; Run = { Test-SnuSpecification -X $x -Y $y[1..11] } }
        @{ Id = 'TooFewPoints'; Mention = 'at least 10'; Run = { Test-MhmSpecification -X $x[0..4] -Y $y[0..4] } }
        @{ Id = 'TooFewPoints'; Mention = 'at least 20'; Run = { Test-SnuSpecification -X $x -Y $y -Method Bootstrap } }
        @{ Id = 'NonFiniteValue'; Mention = 'row 12'; Run = { Get-LcvBandwidth -X $x -Y ($y[0..10] + [double]::PositiveInfinity) } }
        @{ Id = 'ConstantSeries'; Mention = "'X' is constant"; Run = { Test-SnuSpecification -X (@(5) * 30) -Y (1..30) } }
        @{ Id = 'ConstantSeries'; Mention = 'all 30 values are 5'; Run = { Test-UnitRoot -X (@(5) * 30) } }
        @{ Id = 'ExactFit'; Mention = 'nothing is left to test'; Run = { Test-PortmanteauSpecification -X $x -Y $x.ForEach({ 2 * $_ + 1 }) } }
        @{ Id = 'ExactFit'; Mention = 'nothing is left to test'; Run = { Test-Cointegration -X $x -Y $x.ForEach({ 2 * $_ + 1 }) } }
        @{ Id = 'InvalidBandwidth'; Mention = 'Bandwidth is -1'; Run = { Test-SnuSpecification -X $x -Y $y -Bandwidth -1 } }
        @{ Id = 'InvalidBandwidth'; Mention = 'Bandwidth is 0'; Run = { Get-KernelRegression -X $x -Y $y -Bandwidth 0 } }
        @{ Id = 'InvalidBandwidth'; Mention = 'Bandwidth is NaN'; Run = { Invoke-Subsampling -X $x -Y $y -Bandwidth ([double]::NaN) } }
        @{ Id = 'InvalidBlockSize'; Mention = 'BlockSize is 12; it must be from 4 to 11'; Run = { Test-SnuSpecification -X $x -Y $y -BlockSize 12 } }
        @{ Id = 'InvalidBlockSize'; Mention = 'BlockCount is 9'; Run = { Test-SnuSpecification -X $x -Y $y -BlockCount 9 } }
        @{ Id = 'InvalidLag'; Mention = 'Lag is 18; it must be from 2 to 10'; Run = { Test-PortmanteauSpecification -X $x -Y $y -Lag 18 } }
        @{ Id = 'InvalidLag'; Mention = 'from 3 to'; Run = { Test-PortmanteauSpecification -X $x -Y $y -Lag 2 -ArOrder 2 } }
        @{ Id = 'InvalidLag'; Mention = 'Lag is 18'; Run = { Test-UnitRoot -X $y -Lag 18 } }
        @{ Id = 'InvalidArgument'; Mention = 'Alpha is 5'; Run = { Test-SnuSpecification -X $x -Y $y -Alpha 5 } }
        @{ Id = 'InvalidArgument'; Mention = 'D is 0.7'; Run = { New-SlmSeries -D 0.7 } }
        @{ Id = 'NonPositiveLog'; Mention = "'X' is -36.98 at row 2"; Run = { Get-RegressionFit -X 18.3, -36.98, 8.9, 9 -Y 1, 2, 3, 5 -LogX } }
        @{ Id = 'ColumnNotFound'; Mention = "'a', 'b'"; Run = { [pscustomobject]@{ a = 1; b = 2 } | Test-SnuSpecification } }
        @{ Id = 'ConflictingParameters'; Mention = '-Degree'; Run = { Get-RegressionFit -X $x -Y $y -Model Cubic -Degree 2 } }
        @{ Id = 'InvalidFormula'; Mention = 'column 5'; Run = { Get-RegressionFit -X $x -Y $y -Formula 'a + $(exit)' } }
        @{ Id = 'NoData'; Mention = '-X'; Run = { @() | Test-SnuSpecification } }
    ) {
        Assert-Refused $Id $Run $Mention
    }
}

Describe 'Groups' {
    BeforeAll {
        $panel = foreach ($name in 'a', 'flat', 'b') {
            New-SlmSeries -Length 40 -Seed $name.Length | ForEach-Object { [pscustomobject]@{ Firm = $name; X = $name -eq 'flat' ? 1 : $_.X; Y = $_.Y } }
        }
    }

    It 'writes an error for a group that fails, and goes on' {
        $results = $panel | Test-SnuSpecification -GroupBy Firm -ErrorAction SilentlyContinue -ErrorVariable failures
        $results.Group | Should -Be 'a', 'b'
        $failures.FullyQualifiedErrorId | Should -BeLike 'ConstantSeries,*'
        $failures.TargetObject | Should -Be 'flat'
    }

    It 'gives a group the result that it gets alone' {
        $together = $panel | Test-SnuSpecification -GroupBy Firm -Method Bootstrap -Seed 4 -ErrorAction SilentlyContinue
        $together[1].PValue | Should -Be ($panel | Where-Object Firm -EQ b | Test-SnuSpecification -Method Bootstrap -Seed 4).PValue
    }
}

Describe 'Stopping and progress' {
    It 'stops <Name>' -ForEach @(
        @{ Name = 'a very long series'; Command = "New-SlmSeries 10000000 -D 0.3 -Formula ('a+abs(x)' + '^b' * 240) -Start @{ a = 0; b = 0.999 }" }
        @{ Name = 'a slow fit'; Command = "New-SlmSeries 1000000 | Get-RegressionFit -Formula ('a+abs(x)' + '^b' * 240) -Start @{ a = 0; b = 0.999 }" }
    ) {
        $shell = [powershell]::Create().AddScript("Import-Module '$manifest'; $Command")
        $null = $shell.BeginInvoke()
        Start-Sleep -Seconds 3

        # Left alone, each would run for minutes. How soon it stops is measured by the benchmark.
        $shell.BeginStop($null, $null).AsyncWaitHandle.WaitOne(20000) | Should -BeTrue
        $shell.InvocationStateInfo.State, $shell.Streams.Error.Count | Should -Be 'Stopped', 0
        $shell.Dispose()
    }

    It '<Command> reports progress and stops without an error' -ForEach @(
        @{ Command = 'Invoke-MonteCarlo -Replications 100000000' }
        @{ Command = '1..9 | ForEach-Object { New-SlmSeries 500 -Seed $_ | Select-Object X, Y | Add-Member Group "g$_" -PassThru } | Invoke-PanelAnalysis -Draws 200000' }
        @{ Command = '1..900 | ForEach-Object { New-SlmSeries 60 -Seed $_ | Select-Object Time, X | Add-Member Group "g$_" -PassThru } | Find-RelatedPair -Draws 9999' }
        @{ Command = 'New-SlmSeries 5000 | Test-SnuSpecification -Method Bootstrap -Draws 1000000' }
        @{ Command = 'New-SlmSeries 200000 | Test-SnuSpecification -Residual Nonparametric -BlockSize 50000 -Bandwidth 1' }
    ) {
        $shell = [powershell]::Create().AddScript("Import-Module '$manifest'; $Command")
        $null = $shell.BeginInvoke()
        $deadline = [datetime]::Now.AddSeconds(90)
        do {
            Start-Sleep -Milliseconds 50
            $estimates = $shell.Streams.Progress.ReadAll().Where({ $_.SecondsRemaining -gt 0 })
        } until ($estimates -or [datetime]::Now -gt $deadline)
        $stop = $shell.BeginStop($null, $null)

        # Left alone, each command would run for many minutes.
        $stop.AsyncWaitHandle.WaitOne(60000) | Should -BeTrue
        $shell.InvocationStateInfo.State | Should -Be 'Stopped'
        $estimates | Should -Not -BeNullOrEmpty
        $shell.Streams.Error | Should -BeNullOrEmpty
        $shell.Dispose()
    }
}
