BeforeAll {
    . $PSScriptRoot/Common.ps1
    $simulated = Import-CointegrationData (Join-Path $root 'tests/data/simulated-500.csv')
    $expected = (Get-Content (Join-Path $root 'tests/data/expected.json') -Raw | ConvertFrom-Json -AsHashtable)[-1]
    $usual = @{ Bandwidth = 0.5; BlockSize = 89 }
}

Describe 'Parameters reach the methods (values from the NumPy reference)' {
    It 'Test-SnuSpecification' {
        ($simulated | Test-SnuSpecification @usual -Residual Nonparametric -FitScope Full).PValue | Should -Be $expected['Snu [statistic, p]']['Nonparametric/Full'][1]
    }

    It '<Command> with <Case>' -ForEach @(
        foreach ($command in 'Test-MhmSpecification', 'Invoke-Subsampling') {
            @{ Command = $command; Case = 'd 1, lambda 0.138'; Extra = @{ D = 1; Lambda = 0.138 } }
            @{ Command = $command; Case = 'd 0.3, lambda 0, Full, factors 3 and 4'; Extra = @{ D = 0.3; FitScope = 'Full'; BiasBlockFactor = 3, 4 } }
            @{ Command = $command; Case = 'd 0.3, lambda 0, weight 0.2 to 9'; Extra = @{ D = 0.3; WeightRange = 0.2, 9 } }
        }
    ) {
        $test = $Command -eq 'Invoke-Subsampling' ? @{ Test = 'Mhm' } : @{}
        $result = $simulated | & $Command @usual @Extra @test
        $statistic, $bias, $p = $expected['Mhm [statistic, bias, p]'][$Case]
        Assert-Close $statistic $result.Statistic 1e-9
        Assert-Close $bias $result.Bias 1e-9
        $result.PValue | Should -Be $p
    }

    It 'Test-PortmanteauSpecification, with its degrees of freedom' {
        $results = $simulated | Test-PortmanteauSpecification -Lag 6, 12 -ArOrder 2 -AsPublished
        $results.DegreesOfFreedom | Should -Be 4, 10
        Assert-Close $expected['Portmanteau [statistic, p]']['order 2, lag 12, as published'][1] $results[1].PValue 1e-9
    }

    It 'Get-LcvBandwidth and Get-MemoryParameter' {
        Assert-Close $expected['Lcv [bandwidth, score]']['gap 1, trim 0.1'][0] ($simulated | Get-LcvBandwidth -Gap 1 -Trim 0.1).Bandwidth 1e-5
        Assert-Close $expected['Whittle [d, lambda]']['as published'][0] ($simulated | Get-MemoryParameter -AsPublished).D 1e-5
    }

    It 'a formula for a line gives the result of -Model Linear' {
        ($simulated | Test-SnuSpecification @usual -Formula 'a + b*x').PValue | Should -Be $expected['Snu [statistic, p]']['Parametric/Block'][1]
    }
}

Describe 'A call that names no method' {
    It 'of <Command> draws, and prints the p-value of -Method <Method> too' -ForEach @(
        @{ Command = 'Test-SnuSpecification'; Method = 'Subsampling'; Property = 'SubsamplingPValue' }
        @{ Command = 'Test-MhmSpecification'; Method = 'Subsampling'; Property = 'SubsamplingPValue' }
        @{ Command = 'Test-PortmanteauSpecification'; Method = 'ChiSquare'; Property = 'ChiSquarePValue' }
    ) {
        foreach ($data in $simulated, (New-SlmSeries 200 -Departure Square -Seed 1)) {
            $plain, $paper = ($data | & $Command -Draws 39), ($data | & $Command -Method $Method)
            $plain.Method, $plain.Draws, $plain.$Property | Should -Be 'Bootstrap', 39, $paper.PValue
            $plain | Out-String -Width 80 | Should -BeLike "*The paper's test: * p*$($paper.PValueText)*"
        }
        $simulated | Select-Object X, Y, @{ Name = 'Group'; Expression = { 'a' } } | & $Command -Draws 39 | Out-String -Width 120 |
            Should -BeLike "*; * p = $(($simulated | & $Command -Method $Method).PValueText)*"
    }

    It 'of <Command> with <Given.Keys> uses <Method>' -ForEach @(
        @{ Command = 'Test-SnuSpecification'; Given = @{ FitScope = 'Block' }; Method = 'Subsampling' }
        @{ Command = 'Test-SnuSpecification'; Given = @{ BandwidthExponent = 0.2 }; Method = 'Bootstrap' }
        @{ Command = 'Test-MhmSpecification'; Given = @{ D = 0 }; Method = 'Subsampling' }
        @{ Command = 'Test-MhmSpecification'; Given = @{ WeightRange = -100, 100; Draws = 19 }; Method = 'Bootstrap' }
        @{ Command = 'Test-PortmanteauSpecification'; Given = @{ ArOrder = 1 }; Method = 'ChiSquared' }
        @{ Command = 'Test-PortmanteauSpecification'; Given = @{ Lag = 6 }; Method = 'Bootstrap' }
        @{ Command = 'Test-UnitRoot'; Given = @{ Seed = 1 }; Method = 'Bootstrap' }
        @{ Command = 'Test-UnitRoot'; Given = @{ Lag = 0 }; Method = 'MacKinnon' }
        @{ Command = 'Test-UnitRoot'; Given = @{ Trend = 'Constant' }; Method = 'MacKinnon' }
    ) {
        ($simulated | & $Command @Given).Method | Should -Be $Method
    }

    It "gets the paper's test where the series is too short to draw" {
        (Test-SnuSpecification -X $x -Y $y).Method, (Test-PortmanteauSpecification -X $x -Y $y).Method | Should -Be 'Subsampling', 'ChiSquared'
    }
}

Describe 'A test result' {
    BeforeAll { $result = Import-CointegrationData $macrodata -XColumn realdpi -YColumn realcons -LogX -LogY | Test-SnuSpecification -Bandwidth 0.05 -Method Subsampling }

    It 'names the columns in its equation and its null' {
        $result.Equation | Should -BeLike 'log(realcons) = * + *`*log(realdpi)'
        $result.NullHypothesis | Should -Be 'log(realcons) is a straight line in log(realdpi), plus stationary error.'
    }

    It 'does not call a form true' {
        ($simulated | Test-SnuSpecification @usual).Conclusion | Should -BeLike 'Not rejected at the 5% level (p = 0.8447)*does not prove it.'
    }

    It 'uses and reports the bandwidth given' {
        $given = Test-SnuSpecification -X $x -Y $y -Bandwidth 0.7
        $given.Bandwidth, $given.BandwidthRule | Should -Be 0.7, 'Fixed'
        $given.Statistic | Should -Not -Be (Test-SnuSpecification -X $x -Y $y -Bandwidth 1.4).Statistic
    }

    It 'warns of an option that has no effect' {
        $null = $simulated | Test-SnuSpecification -Draws 19 -BlockSize 50 -WarningVariable warnings
        $warnings.Message -notmatch '^No time was recognised' | Should -Be '-Draws has no effect with -Method Subsampling.'
    }

    It 'writes its notes as warnings' {
        $short = Test-SnuSpecification -X $x -Y $y -WarningVariable warnings
        $short.Notes.Count | Should -BeGreaterThan 1
        $warnings.Message | Should -Be @($short.Notes)
    }

    It 'is immutable' {
        { $result.PValue = 1 } | Should -Throw
        { $result.BlockStatistics[0] = 1 } | Should -Throw
    }

    It 'survives <Name>' -ForEach @(
        @{ Name = 'CSV'; Trip = { $result | ConvertTo-Csv | ConvertFrom-Csv } }
        @{ Name = 'JSON'; Trip = { $result | ConvertTo-Json -WarningAction Stop | ConvertFrom-Json } }
        @{ Name = 'Clixml'; Trip = { $result | ConvertTo-CliXml | ConvertFrom-CliXml } }
    ) {
        $back = & $Trip
        [double] $back.Statistic, $back.Test, $back.Method, "$($back.Notes)" | Should -Be $result.Statistic, 'Snu', 'Subsampling', "$($result.Notes)"
    }

    It 'reports the seed that it drew, and the seed repeats it on any number of threads' {
        $first = $simulated | Test-MhmSpecification -Method Bootstrap -Draws 49
        ($simulated | Test-MhmSpecification -Method Bootstrap -Draws 49 -Seed $first.Seed -ThrottleLimit 1).BootstrapStatistics | Should -Be @($first.BootstrapStatistics)
    }

    It 'is a Boolean with -Quiet' {
        $simulated | Test-SnuSpecification @usual -Quiet | Should -BeExactly $true
        New-SlmSeries 300 -Departure Square -Seed 1 | Test-SnuSpecification -Method Bootstrap -Seed 1 -Quiet | Should -BeExactly $false
    }
}

Describe 'Views' {
    It 'prints tests as one narrow table, with a zero p-value as a bound' {
        $results = ($simulated | Test-SnuSpecification @usual), ($simulated | Test-PortmanteauSpecification -Lag 6 -Method ChiSquare),
        (Invoke-Subsampling -X $x -Y $y -BlockSize 5 -ScriptBlock { param($x, $u) $u.Count })
        ($results | Out-String -Width 80 -Stream).TrimEnd().Where({ $_ }) | Should -Be @(
            "$(($simulated | Get-RegressionFit -Estimator LeastSquares).Equation), by LeastSquares"
            'Test             Group         Model          PValue Reject Statistic Using'
            '----             -----         -----          ------ ------ --------- -----'
            'Snu                            Linear         0.8447 False    -0.1306 blocks 89'
            'Portmanteau                    Linear         0.0933 False      9.425 lag 6 df 5'
            "$((Get-RegressionFit -X $x -Y $y).Equation), by LeastSquares"
            'Test             Group         Model          PValue Reject Statistic Using'
            '----             -----         -----          ------ ------ --------- -----'
            'Custom                         Linear          < 1/8 True          12 blocks 5'
        )
    }

    It 'prints <Shows> from its view' -ForEach @(
        @{ Shows = '1.385819'; Run = { $simulated[0] } }
        @{ Shows = '0.29775'; Run = { $simulated | Get-LcvBandwidth } }
        @{ Shows = 'ARTFIMA   0.323'; Run = { $simulated | Get-MemoryParameter } }
        @{ Shows = '95% from'; Run = { $simulated | Get-RegressionFit } }
        @{ Shows = ' 1.5 '; Run = { $simulated | Get-KernelRegression -At 1.5 } }
        @{ Shows = 'b 89'; Run = { Invoke-MonteCarlo -Replications 2 } }
        @{ Shows = 'lag 12'; Run = { Invoke-MonteCarlo -Replications 2 -Test Portmanteau -PerReplication } }
    ) {
        & $Run | Out-String -Width 80 | Should -Match ([regex]::Escape($Shows))
    }
}

Describe 'Invoke-Subsampling with a script block' {
    It 'passes each block with x reset to the point before it' {
        $row = Invoke-Subsampling -X $x -Y $y -BlockSize 10 -ScriptBlock { param($x, $u) $x[-1] }
        $row.Statistic | Should -Be 15
        $row.BlockStatistics | Should -Be 10, (11 - 1), (15 - 3)
    }

    It 'passes residuals refitted in each block' {
        $row = Invoke-Subsampling -X $x -Y $y -BlockSize 10 -ScriptBlock { param($x, $u) $u[0] }
        Assert-Close (Get-RegressionFit -X $x[2..11] -Y $y[2..11]).Residuals[0] $row.BlockStatistics[2] 1e-12
    }

    It 'refuses a block that <Name>' -ForEach @{ Name = 'returns two values'; Block = { 1; 2 } }, @{ Name = 'returns text'; Block = { 'a' } }, @{ Name = 'throws'; Block = { throw 'no' } } {
        Assert-Refused InvalidScriptResult { Invoke-Subsampling -X $x -Y $y -ScriptBlock $Block }
    }
}

Describe 'Select-BlockSize' {
    It 'takes the first of the calmest windows, from any rows with a size and a p-value' {
        $p = 0.9, 0.1, 0.5, 0.5, 0.5, 0.5, 0.2
        $rows = 6..0 | ForEach-Object { [pscustomobject]@{ BlockSize = 10 + $_; PValue = $p[$_] } }
        ($rows | Select-BlockSize -Window 1 -Minimum 10 -Maximum 16).BlockSize | Should -Be 13
    }

    It 'says what is lacking when there are too few sizes' {
        Assert-Refused InvalidBlockSize { $simulated | Invoke-Subsampling -BlockSize 20, 90 | Select-BlockSize } 'from 89 to 178'
    }
}

Describe 'Invoke-CointegrationAnalysis' {
    BeforeAll { $analysis = New-SlmSeries 200 -Model Quadratic -Seed 1 | Invoke-CointegrationAnalysis -Model Cubic, Linear, Quadratic -Seed 2 }

    It 'keeps the p-value of Test-SnuSpecification -Method Bootstrap' {
        $analysis.Models[1].SnuBootstrap.PValue | Should -Be (New-SlmSeries 200 -Model Quadratic -Seed 1 | Test-SnuSpecification -Model Quadratic -Method Bootstrap -Seed 2).PValue
    }

    It 'decides by the p-values of Test-AdaptiveSpecification and Test-Cointegration' {
        $series = New-SlmSeries 100 -ErrorAR 0.85 -Seed 1
        $drawn = @{ Draws = 299; Seed = 2 }
        $result = $series | Invoke-CointegrationAnalysis  @drawn
        $result.Models[0].Form.PValue | Should -Be ($series | Test-AdaptiveSpecification @drawn).PValue
        $result.RelationPValue | Should -Be ($series | Test-Cointegration -Test Combined @drawn).PValue
    }

    It 'gives both answers, and draws no more than a clear case needs' {
        $analysis.Verdict | Should -BeLike 'Supported. Y is cointegrated with X*support Quadratic*does not prove it*'
        $analysis.Models[1].Relation.Draws, $analysis.Models[1].SnuBootstrap.Draws, $analysis.Borderline | Should -Be 199, 999, $false
    }

    It 'uses the width that the console has' {
        $env:COLUMNS = 140
        try { $lines = $analysis | Out-String -Width 200 -Stream } finally { $env:COLUMNS = 60 }
        ($lines | Measure-Object Length -Maximum).Maximum | Should -BeIn (120..139)
    }

    It 'prints on one screen' {
        $env:COLUMNS = 120
        try { $lines = $analysis | Out-String -Width 200 -Stream } finally { $env:COLUMNS = 60 }
        $lines.Count | Should -BeLessOrEqual 36
        ($lines | Measure-Object Length -Maximum).Maximum | Should -BeLessOrEqual 120
    }

    It 'compares formulas with built-in models' {
        $series = New-SlmSeries 200 -Formula 'b*tanh(x/c)' -Start @{ b = 5; c = 3 } -Seed 1
        $result = $series | Invoke-CointegrationAnalysis -Model Linear -Formula 'b*tanh(x/c)', 'a + k*x + m*abs(x)' -Start @{ b = 1; c = 1 } -Seed 1 -Draws 199
        $result.Models.Where({ -not $_.FormRejected })[0].Model | Should -Be 'b*tanh(x/c)'
    }
}

Describe 'An analysis' {
    It 'leaves its old properties out of <_>' -ForEach 'Format-List', 'Format-Table' {
        $analysis = New-SlmSeries 60 -Seed 1 | Select-Object X, Y | Add-Member Group Aland -PassThru | Invoke-CointegrationAnalysis -Draws 39 -Seed 1
        $texts = foreach ($shown in $analysis, $analysis.Models[0]) { $shown | & $_ | Out-String -Width 200 }
        $texts | Should -Match 'Aland'
        $texts | Should -Not -Match '(?m)SelectedModel|Cautions|MethodsDisagree|^(Adjusted)?PValue|^Reject'
    }

    It 'does not blame the data for too few draws' {
        (New-SlmSeries 120 -Seed 1 | Invoke-CointegrationAnalysis -Draws 9 -Seed 1).Reason | Should -BeLike '*draws are too few*'
    }
}
