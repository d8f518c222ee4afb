BeforeAll {
    . $PSScriptRoot/Common.ps1
    $layouts = Join-Path $root 'tests/data/layouts'
    $slope = (Get-RegressionFit -X $x -Y $y).Coefficients[1]
}

Describe 'A list of choices' {
    It 'is taken as that list or refused, by every parameter' {
        $checked = foreach ($command in Get-Command -Module CointegrationPS) {
            foreach ($parameter in $command.Parameters.Values.Where({ $_.Name -notin [Management.Automation.Cmdlet]::CommonParameters })) {
                $type = $parameter.ParameterType.GetElementType() ?? [Nullable]::GetUnderlyingType($parameter.ParameterType) ?? $parameter.ParameterType
                if (-not $type.IsEnum) { continue }
                $transform = $parameter.Attributes.Where({ $_ -is [Management.Automation.ArgumentTransformationAttribute] })
                $transform.Count | Should -Be 1 -Because "$command -$($parameter.Name)"
                $names = [enum]::GetNames($type)[-2, -1]
                foreach ($list in $names, ($names -join ',')) {
                    if ($parameter.ParameterType.IsArray) { "$($transform[0].Transform($ExecutionContext, $list))" | Should -Be "$names" }
                    else { { $transform[0].Transform($ExecutionContext, $list) } | Should -Throw '*one choice*' }
                }
                $parameter.Name
            }
        }
        $checked.Count | Should -BeGreaterThan 50
    }

    It 'reaches the analysis as pwsh -File passes it' {
        (New-SlmSeries 60 -Seed 1 | Invoke-CointegrationAnalysis -Model 'Quadratic,Cubic' -Draws 39).Models.Model | Should -Be 'Quadratic', 'Cubic'
    }
}

Describe 'A nonlinear fit' {
    BeforeAll { $walk = New-SlmSeries 100 -D 0 -Sigma 1 -Seed 3 | ForEach-Object { $level = 55 + 3 * $_.X; [pscustomobject]@{ X = $level; Y = 2 * [math]::Exp(0.1 * $level) + 5 + $_.Y - $_.X } } }

    It 'is found from a start where the curve is flat' {
        $fit = $walk | Get-RegressionFit -Formula 'a*exp(-b*x)+c' -Start @{ a = 1; b = 1; c = 1 }
        $fit.Converged | Should -BeTrue
        Assert-Close -0.1 $fit.Coefficients[1] 0.002
    }

    It 'that stays flat is not called converged, and rejects nothing' {
        $flat = @{ Formula = 'c + exp(-1000 - abs(b*x))'; Start = @{ b = 1; c = 1 } }
        ($walk | Get-RegressionFit @flat).Converged | Should -BeFalse
        Assert-Refused NotConverged { $walk | Test-AdaptiveSpecification @flat }
    }

    It 'of -Model Exponential to growth points to a formula that works' {
        $advice = [regex]::Match(($walk | Get-RegressionFit -Model Exponential).Notes, '-Formula .*\}').Value
        Assert-Close 0.1 (& ([scriptblock]::Create("`$walk | Get-RegressionFit $advice"))).Coefficients[1] 0.005
    }
}

Describe 'Input' {
    It "takes Group-Object's groups" {
        $rows = foreach ($region in 'North', 'South') { (0..11).ForEach({ [pscustomobject]@{ Region = $region; X = $x[$_]; Y = $y[$_] } }) }
        ($rows | Group-Object Region | Get-RegressionFit).ForEach({ $_.Group, $_.Coefficients[1] }) | Should -Be 'North', $slope, 'South', $slope
    }

    It 'takes JSON with an array for each column' {
        $json = @{ country = 'Aland'; year = 2000..2011; income = $x; spending = $y } | ConvertTo-Json
        foreach ($columns in ($json | ConvertFrom-Json), ($json | ConvertFrom-Json -AsHashtable)) {
            $fit = $columns | Get-RegressionFit -XColumn income -YColumn spending
            $fit.Group, $fit.Coefficients[1] | Should -Be 'Aland', $slope
        }
        Assert-Refused UnequalLengths { @{ X = $x; Y = 1, 2 } | Get-RegressionFit } "'Y' has 2"
    }

    It 'takes JSON with a list for each row' {
        $rows = (0..11).ForEach({ , @((1420070400000 + 86400000 * $_), $x[$_]) })
        $json = ConvertTo-Json @{ prices = $rows[11..0] } -Depth 3 | ConvertFrom-Json
        $expected = (Test-UnitRoot -X $x -Lag 0).Statistic
        ($json.prices | Test-UnitRoot -Lag 0).Statistic | Should -Be $expected
        (Test-UnitRoot -InputObject $json.prices -Lag 0).Statistic | Should -Be $expected
        Assert-Refused UnequalLengths { $json.prices + , @(1430070400000) | Test-UnitRoot } 'row 13 has 1'

        $pairs = (0..11).ForEach({ , @($x[$_], $y[$_]) })
        Assert-Refused ColumnNotFound { $pairs | Test-UnitRoot } '-XColumn'
        ($pairs | Get-RegressionFit -XColumn 1 -YColumn 2).Coefficients[1] | Should -Be $slope
        (, @('x', 'y') + $pairs | Get-RegressionFit).Coefficients[1] | Should -Be $slope
    }

    It 'takes a series in one list, or in a few long ones' {
        $expected = (Test-UnitRoot -X $x -Lag 0).Statistic
        (, $x | Test-UnitRoot -Lag 0).Statistic | Should -Be $expected
        ($x[0..5], $x[6..11] | Test-UnitRoot -Lag 0).Statistic | Should -Be $expected
    }

    It 'takes <Format> by the way that its refusal gives' -ForEach @(
        @{ Format = 'JSON'; Says = 'ConvertFrom-Json'; Write = { @{ rows = $args[0] } | ConvertTo-Json }
            Read = { (Get-Content $args[0] -Raw | ConvertFrom-Json).rows } }
        @{ Format = 'XML'; Says = 'Select-Xml'; Write = { '<data>', $args[0].ForEach({ "<obs Year='$($_.Year)' X='$($_.X)' Y='$($_.Y)'/>" }), '</data>' }
            Read = { (Select-Xml -Path $args[0] -XPath //obs).Node } }
    ) {
        $path = Join-Path $TestDrive "rows.$Format"
        & $Write (11..0).ForEach({ [pscustomobject]@{ Year = 2000 + $_; X = $x[$_]; Y = $y[$_] } }) | Set-Content $path
        Assert-Refused UnreadableFile { Import-CointegrationData $path } $Says
        { Import-CointegrationData $path } | Should -Throw '*such as Test-UnitRoot.'
        (& $Read $path | Test-UnitRoot -Lag 0).Statistic | Should -Be (Test-UnitRoot -X $x -Lag 0).Statistic
    }

    It 'names a series given as arrays' {
        $fit = Get-RegressionFit -X $x -Y $y -Name Aland -XName income -YName spending
        "$($fit.Group): $($fit.Equation)" | Should -BeLike 'Aland: spending = *income'
    }

    It 'completes <Line>' -ForEach @(
        @{ Line = 'wide-trailing-column.csv -Group Bo'; Gives = 'Borduria' }
        @{ Line = 'metadata-block.xlsx -WorksheetName D'; Gives = 'Data1' }
        @{ Line = 'error-cell.csv -ControlColumn Em'; Gives = 'Emissions' }
        @{ Line = 'error-cell.csv -Culture de-D'; Gives = 'de-DE' }
        @{ Line = 'error-cell.csv -Encoding windows-1250'; Gives = 'windows-1250' }
    ) {
        if ($Line -like '*-Culture*') { Skip-UnderWine 'Wine lacks cultures that ICU lists, so .NET cannot list any' }
        $file, $rest = $Line -split ' ', 2
        $text = "Import-CointegrationData '$(Join-Path $layouts $file)' $rest"
        (TabExpansion2 $text $text.Length).CompletionMatches.CompletionText | Should -Contain $Gives
    }
}

Describe 'Output' {
    It 'plots imported data before any fit' {
        Import-CointegrationData $macrodata -XColumn realdpi -YColumn realcons | Export-CointegrationPlot (Join-Path $TestDrive 'data.svg') -PassThru | Get-Content -Raw |
            Should -Match '(?s)(?=.*realdpi)(?=.*realcons)'
    }

    It 'warns when -Quiet returns several values' {
        $null = New-SlmSeries 100 -Seed 1 | Test-PortmanteauSpecification -Lag 6, 12 -Quiet -WarningVariable warnings
        "$warnings" | Should -Match 'takes several values for true'
    }

    It 'is written through a symbolic link' {
        Skip-UnderWine 'Wine makes no symbolic links'
        if ($IsWindows -and -not [Environment]::IsPrivilegedProcess) { Set-ItResult -Skipped -Because 'Windows keeps symbolic links for administrators' }
        Set-Content ($target = Join-Path $TestDrive 'target.svg') 'old'
        $link = New-Item -ItemType SymbolicLink (Join-Path $TestDrive 'link.svg') -Target $target
        Get-RegressionFit -X $x -Y $y | Export-CointegrationPlot $link -Force
        (Get-Item $link).LinkTarget, ((Get-Content $target -Raw) -match '<svg') | Should -Be $target, $true
    }

    It 'passes the Slurm options on to the array' -Skip:$IsWindows {
        Set-Content ($fake = Join-Path $TestDrive 'sbatch') "#!/bin/sh`necho `"`$*`" >> '$TestDrive/calls'; echo 1"
        chmod +x $fake
        $null = env "PATH=${TestDrive}:$env:PATH" bash (Join-Path $root 'examples/cluster/submit.sh') "$TestDrive/study" 2 --time=5 -p long --wait
        $array, $merge = Get-Content "$TestDrive/calls"
        $array | Should -Match '^--time=5 -p long --parsable --array=1-2'
        $merge | Should -Match '--wait .*job.sh .* merge$'
    }
}

Describe 'Advice' {
    It 'for 12 points claims no rejection, and names no test that refuses them' {
        $result = Invoke-Subsampling -X $x -Y $y -BlockSize 7 -ScriptBlock { param($x, $u) $u.Count }
        $result.Conclusion | Should -BeLike 'Undecided at the 5% level (p < 1/6)*'
        "$((Test-SnuSpecification -X $x -Y $y).Notes)" | Should -Not -Match 'Bootstrap'
    }

    It 'for a range that the files do not reach names the range' {
        Assert-Refused CannotJoin { Import-CointegrationData "$layouts/klines-a.csv" "$layouts/klines-b.csv" -XColumn close -YColumn close -To 2009 } 'Widen the range'
    }

    It 'for an x with two values names the cause' {
        Assert-Refused UndefinedStatistic { Test-SnuSpecification -X (@(8.28) * 6 + @(6.83) * 6) -Y $y } 'only 2 different values'
    }
}
