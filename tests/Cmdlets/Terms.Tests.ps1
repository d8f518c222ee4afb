BeforeAll {
    . $PSScriptRoot/Common.ps1
    $danish = Join-Path $root 'examples/data/statsmodels-danish.csv'
    $rows = Import-Csv $danish
    $columns = @{ XColumn = 'lry'; YColumn = 'lrm'; ControlColumn = 'ibo', 'ide' }
    $money = Import-CointegrationData $danish @columns
    $fromR = (Get-Content (Join-Path $root 'tests/data/peers-several.json') -Raw | ConvertFrom-Json).Where({ $_.id -eq 'danish/OLS/stats/c' }).values.coefficients
    function Write-Column([string] $Name, [string] $Header = $Name, [int] $Step = 1) {
        $path = Join-Path $TestDrive "$Name.csv"
        @("period,$Header") + (0..54).Where({ $_ % $Step -eq 0 }).ForEach({ "$($rows[$_].period),$($rows[$_].$Name)" }) | Set-Content $path
        $path
    }
}

Describe 'Controls given as <Name>' -ForEach @(
    @{ Name = 'imported columns'; Run = { $money | Get-RegressionFit } }
    @{ Name = 'piped rows'; Run = { $rows | Get-RegressionFit @columns } }
    @{ Name = 'arrays'; Run = { Get-RegressionFit -X $rows.lry -Y $rows.lrm -Control @{ ide = $rows.ide; ibo = $rows.ibo } } }
    @{ Name = 'observations through CSV'; Run = { $money | ConvertTo-Csv | ConvertFrom-Csv | Get-RegressionFit -ControlColumn ibo, ide } }
    @{ Name = 'observations through Clixml'; Run = { $money | ConvertTo-CliXml | ConvertFrom-CliXml | Get-RegressionFit } }
    @{ Name = 'files of their own'; Run = { Import-CointegrationData -XPath (Write-Column lry) -YPath (Write-Column lrm) -ControlPath (Write-Column ibo Rate), (Write-Column ide Rate) | Get-RegressionFit } }
    @{ Name = 'a column and a file'; Run = { Import-CointegrationData $danish -XColumn lry -YColumn lrm -ControlColumn ibo -ControlPath (Write-Column ide) | Get-RegressionFit } }
) {
    It "give the coefficients of R's lm" {
        $PSDefaultParameterValues = @{ 'Get-RegressionFit:Estimator' = 'LeastSquares' }
        $fit = & $Run
        $fit.Terms.Name | Should -Be b0, b1, ibo, ide
        0..3 | ForEach-Object { Assert-Close $fromR[$_] $fit.Terms[$_].Estimate 1e-8 }
    }
}

Describe 'Terms' {
    It 'come in the order curve, controls, trend, seasons, breaks, impulses' {
        ($money | Get-RegressionFit -LogControl ibo -Trend Linear -Seasonal -BreakAt 1983Q1 -BreakIn Slope -ImpulseAt 1980Q2 -Estimator IntegratedModified).Terms.Name |
            Should -Be b0, b1, 'log(ibo)', ide, trend, Q2, Q3, Q4, 'break 1983Q1', 'break 1983Q1*lry', 'impulse 1980Q2'
    }

    It 'reach <_>' -ForEach 'Test-SnuSpecification', 'Test-MhmSpecification', 'Test-PortmanteauSpecification', 'Invoke-Subsampling' {
        @($money | & $_ -Trend Linear -Seasonal)[0].Equation | Should -Be ($money | Get-RegressionFit -Trend Linear -Seasonal).Equation
    }

    It 'are taken out of y in a plot' {
        $money | Get-RegressionFit | Export-CointegrationPlot (Join-Path $TestDrive 'net.svg') -PassThru | Get-Content -Raw | Should -Match 'lrm, net of other terms'
    }

    It 'are named when a cmdlet leaves them out' {
        "$(($money | Get-LcvBandwidth).Notes)" | Should -BeLike '*without the controls (ibo, ide)*'
    }

    It 'give a study what the cmdlets give its series' {
        $design = @{ Length = 90; ControlCount = 1; StationaryControlCount = 1; Seed = 5 }
        $terms = @{ Trend = 'Linear'; Period = 4; BreakAt = 40 }
        $row = Invoke-MonteCarlo @design @terms -Method Bootstrap -Replications 1 -PerReplication
        $result = New-SlmSeries @design @terms | Test-SnuSpecification @terms -Method Bootstrap -BandwidthRule Power -Draws 199 -Seed $row.BootstrapSeed
        $row.Statistic, $row.PValue | Should -Be $result.Statistic, $result.PValue
        $row.Terms | Should -BeLike '1 wandering control, 1 stationary control*level break at 40'
    }

    It 'refuse <Mention>' -ForEach @(
        @{ Id = 'UnequalLengths'; Mention = "'z' has 3"; Run = { Get-RegressionFit -X $x -Y $y -Control @{ z = 1, 2, 4 } } }
        @{ Id = 'CannotJoin'; Mention = 'different frequencies'; Run = { Import-CointegrationData $danish -XColumn lry -YColumn lrm -ControlPath (Write-Column ide -Step 4) } }
        @{ Id = 'ColumnNotFound'; Mention = "'lpy'"; Run = { $money | Get-RegressionFit -LogControl lpy } }
        @{ Id = 'InvalidTime'; Mention = 'outside the data'; Run = { $money | Get-RegressionFit -BreakAt 1990 } }
        @{ Id = 'InvalidArgument'; Mention = "'b*x'"; Run = { $money | Get-RegressionFit -Trend None } }
    ) {
        Assert-Refused $Id $Run $Mention
    }

    It 'are shown at work by MoneyDemand.ps1' {
        $results = & (Join-Path $root 'examples/MoneyDemand.ps1') -ReportPath ($report = Join-Path $TestDrive 'money.html')
        $results[3].Terms.Name | Should -Be b0, b1, ibo, ide, Q2, Q3, Q4
        Get-Content $report -Raw | Should -Match '(?s)Johansen.*LowFrequency.*ibo = -ide.*Error correction.*Forecast of lrm'
    }
}

Describe 'A control that is a function of x' {
    BeforeAll {
        $series = New-SlmSeries 80 -D 0 -Seed 1
        $low = ($series.X | Measure-Object -Minimum).Minimum
        $level = $series.X.ForEach({ 1 + $_ - $low })
    }

    It 'is refused with <Option>, though it is rounded' -ForEach @(
        @{ Option = '-Model Quadratic'; Curve = { ($_ - 3) * ($_ - 3) } }
        @{ Option = '-Model Cubic'; Curve = { $_ * $_ * $_ } }
        @{ Option = "-Formula 'a + b*x + c*log(x)'"; Curve = { [math]::Log10($_) } }
        @{ Option = "-Formula 'a + b*x + c*x^(-1)'"; Curve = { 100 / $_ } }
    ) {
        $data = @{ X = $level; Y = $series.Y; Control = @{ z = $level.ForEach($Curve).ForEach({ [math]::Round($_, 4) }) } }
        foreach ($name in 'Get-RegressionFit', 'Invoke-CointegrationAnalysis', 'Get-RelationForecast', 'Test-Cointegration') {
            Assert-Refused SingularFit { & $name @data } $Option
        }
        (& ([scriptblock]::Create("Get-RegressionFit -X `$level -Y `$series.Y $Option"))).N | Should -Be 80
    }

    It 'is refused where x is rounded too, and moves little' {
        Assert-Refused SingularFit { Import-FaultFile 'answers/square-as-control.csv' -ControlColumn X2 | Get-RegressionFit } '-Model Quadratic'
    }

    It 'is not one that only explodes with x' {
        $prices, $wages = 2, 3 | ForEach-Object { , (New-SlmSeries 80 -D 0 -Seed $_).ForEach({ [math]::Exp($_.Time * $_.Time / 400 + 0.01 * $_.X) }) }
        (Get-RegressionFit -X $prices -Y $series.Y -Control @{ wages = $wages }).Terms.Name | Should -Contain wages
    }
}
