BeforeAll {
    . $PSScriptRoot/Common.ps1
    $oil = Import-CointegrationData -Sample Oil -LogX -LogY
    $drawn = @{ Draws = 79; Seed = 1 }
    function Get-Svg { $input | Export-CointegrationPlot "$TestDrive/f.svg" -Force -PassThru | Get-Content -Raw }
}

Describe 'A forecast in the original units' {
    It 'is the exponential of that in logarithms' {
        $dollars = $oil | Get-RelationForecast -FutureX 90, 100 -OriginalUnits @drawn
        $logs = $oil | Get-RelationForecast -FutureX ([math]::Log(90)), ([math]::Log(100)) @drawn
        $dollars.X | Should -Be 90, 100
        'Y', 'Lower', 'Upper', 'LongRun' | ForEach-Object { Assert-Close ([math]::Exp($logs[1].$_)) $dollars[1].$_ 1e-9 }
        $dollars | Out-String -Width 200 | Should -Match 'is a median'
        $dollars | Get-Svg | Should -Match 'Median forecast of WTI'
    }

    It 'takes a logged control by its own name, also from a saved fit' {
        $fit = Import-CointegrationData -Sample Gasoline -ControlColumn Midwest -LogControl Midwest -LogY | Get-RegressionFit
        $expected = $fit | Get-RelationForecast -FutureControl @{ 'log(Midwest)' = [math]::Log(3.5) } @drawn
        $found = $fit | ConvertTo-CliXml | ConvertFrom-CliXml | Get-RelationForecast -FutureControl @{ Midwest = 3.5 } -OriginalUnits @drawn
        Assert-Close ([math]::Exp($expected.Y)) $found.Y 1e-9
        $found.X | Should -Be $expected.X
    }

    It 'refuses a scenario that has no logarithm' {
        Assert-Refused NonPositiveLog { $oil | Get-RelationForecast -FutureX -5 -OriginalUnits } 'not changes'
    }

    It 'is refused where no logarithm is known' {
        Assert-Refused InvalidArgument { $oil | Select-Object Time, X, Y | Get-RelationForecast -FutureX 90 -OriginalUnits } '-LogX'
    }

    It 'is asked for by a level of <_> that is given as a logarithm' -ForEach 20, 90, 9000 {
        $level = $_
        Assert-Refused InvalidArgument { $oil | Get-RelationForecast -FutureX $level } 'add -OriginalUnits'
    }
}

Describe 'A forecast' {
    It 'in logarithms says so in its view, its table and its plot' {
        $rows = $oil | Get-RelationForecast @drawn
        $rows | Out-String -Width 200 | Should -Match 'are logarithms'
        ($rows | ConvertTo-CointegrationTable)[0].YName | Should -Be 'log(WTI)'
        $rows | Get-Svg | Should -Match 'Logarithm of WTI'
    }

    It 'holds one value over the horizon' {
        ($oil | Get-RelationForecast -FutureX 4.5 -Horizon 3 @drawn).Y | Should -Be ($oil | Get-RelationForecast -FutureX 4.5, 4.5, 4.5 @drawn).Y
    }

    It 'returns to the relation of its estimator' {
        $line = ($oil | Get-RegressionFit -Estimator LowFrequency).Coefficients
        $row = $oil | Get-RelationForecast -FutureX 4.5 -Estimator LowFrequency @drawn
        Assert-Close ($line[0] + 4.5 * $line[1]) $row.LongRun 1e-9
    }

    # Brent was last near 90.
    It 'warns of a scenario that is <Name>' -ForEach @(
        @{ Name = 'a shock in logarithms'; Says = 'If that is meant'; Run = { $oil | Get-RelationForecast -FutureX 5.7 @drawn } }
        @{ Name = 'in logarithms'; Says = 'like a logarithm'; Run = { $oil | Get-RelationForecast -FutureX 4.5 -OriginalUnits @drawn } }
        @{ Name = 'in cents'; Says = 'other units'; Run = { $oil | Get-RelationForecast -FutureX 9000 -OriginalUnits @drawn } }
        @{ Name = 'a change'; Says = 'like a change'; Run = { Import-CointegrationData -Sample Oil | Get-RelationForecast -FutureX 5 @drawn } }
        @{ Name = 'a shock'; Says = 'If that is meant'; Run = { $oil | Get-RelationForecast -FutureX 200 -OriginalUnits @drawn } }
    ) {
        (& $Run).Notes[0..9] -match 'far from its last value' | Should -Match $Says
    }

    It 'does not warn of a scenario that starts near the data' {
        "$(($oil | Get-RelationForecast -FutureX 95, 120, 150 -OriginalUnits @drawn)[0].Notes)" | Should -Not -Match 'far from'
    }

    It 'shares a chart with its scenarios, if the units agree' {
        $baseline = $oil | Get-RelationForecast -OriginalUnits @drawn
        $baseline + ($oil | Get-RelationForecast -FutureX 110 -Horizon 8 -OriginalUnits @drawn) | Get-Svg | Should -Match 'Baseline.*Brent at 110'
        Assert-Refused UnsupportedInput { $baseline + ($oil | Get-RelationForecast @drawn) | Get-Svg } 'same units'
    }
}

Describe 'The logarithm of a negative price' {
    It 'is refused with advice that works' {
        'Day,A,B', '2020-04-16,19.8,18.7', '2020-04-17,18.3,19.8', '2020-04-20,-36.98,17.4', '2020-04-21,8.9,9.1' | Set-Content ($file = "$TestDrive/negative.csv")
        Assert-Refused NonPositiveLog { Import-CointegrationData $file -XColumn A -YColumn B -LogX } '-MissingValue -36.98 -Missing Drop'
        (Import-CointegrationData $file -XColumn A -YColumn B -LogX -MissingValue -36.98 -Missing Drop).Y | Should -Be 18.7, 19.8, 9.1
    }
}
