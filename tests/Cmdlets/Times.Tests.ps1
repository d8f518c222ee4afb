BeforeAll {
    . $PSScriptRoot/Common.ps1
    function Get-Text([object] $Time) { $Time -is [datetime] ? $Time.ToString('yyyy-MM-dd HH:mm') : "$Time" }
    Push-Location (Join-Path $root 'tests/data/layouts/times')
}

AfterAll { Pop-Location }

Describe "Times in publishers' layouts, with the values that each file was made from" {
    It '<Line>' -ForEach @(
        @{ Line = 'newest-first-cjk.csv -XColumn 2 -YColumn 3'; First = '6 2021-01 11.6' }
        @{ Line = 'newest-first-T.csv'; First = '6 2020Q1 11.6' }
        @{ Line = 'id-read-as-value.csv'; First = '5 2020Q1 44' }
        @{ Line = 'id-read-as-value.csv -Missing Drop'; First = '5 2020Q1 44' }
        @{ Line = 'epoch-before-1970.csv -From 2020'; First = '3 2020-01-02 00:00 30.5' }
        @{ Line = 'epoch-before-1970.csv'; First = '6 1969-12-30 00:00 10.1' }
        @{ Line = "unnamed-year-month.csv -XColumn 'Price index' -From 2000"; First = '3 2000-01 80.9' }
        @{ Line = 'interval-times.csv'; First = '4 2021-03-01 00:00 41.5' }
        @{ Line = 'gmt-offset.csv'; First = '4 2021-01-13 00:00 1.21' }
        @{ Line = 'era-dates.csv'; First = '4 2019-04-25 00:00 0.11' }
        @{ Line = 'hour-ranges.csv -XColumn A -YColumn B'; First = '4 2021-03-30 22:00 41.5 43.1' }
        @{ Line = 'two-countries.csv -XColumn Aland -YColumn Borvia'; First = '4 2000 1.1 2.2' }
        @{ Line = 'wide-yyyy.mm.csv'; First = '13 1990-01 1.1' }
        @{ Line = 'wide-T.csv -XColumn Nord -YColumn Sud'; First = '5 2020Q1 6.1 8.1' }
        @{ Line = 'flags-provisional.txt -XColumn tmax'; First = '5 2019-10 14.1' }
        @{ Line = 'flags-provisional.txt -XColumn sun -From 2019-12'; First = '3 2019-12 44' }
        @{ Line = 'percent-comment.txt -XColumn 3'; First = '4 1900-01 -0.31' }
        @{ Line = 'percent-comment.txt -XColumn Anomaly'; First = '4 1900-01 -0.31' }
    ) {
        $points = & ([scriptblock]::Create("Import-CointegrationData $Line -ErrorAction Stop"))
        "$($points.Count) $(Get-Text $points[0].Time) $($points[0].X) $($points[0].Y)" | Should -BeLike "$First*"
    }

    It 'reads <Text> as <Time>' -ForEach @(
        @{ Text = '2021年第2季度'; Time = '2021Q2' }, @{ Text = '2021年三季度'; Time = '2021Q3' }, @{ Text = '2021년 6월'; Time = '2021-06' }
        @{ Text = '2021年6月3日'; Time = '2021-06-03 00:00' }, @{ Text = '令和元年5月7日'; Time = '2019-05-07 00:00' }, @{ Text = '2021K3'; Time = '2021Q3' }
        @{ Text = '1er trimestre 2021'; Time = '2021Q1' }, @{ Text = '2. Quartal 2021'; Time = '2021Q2' }, @{ Text = 'III trim. 2021'; Time = '2021Q3' }
        @{ Text = 'März 2021'; Time = '2021-03' }, @{ Text = 'août 2021'; Time = '2021-08' }, @{ Text = 'dic-2021'; Time = '2021-12' }
        @{ Text = '2021MM06'; Time = '2021-06' }, @{ Text = '2021-06-03 10:00 - 11:00'; Time = '2021-06-03 10:00' }
        @{ Text = '2021-06-03 10:00 UTC+02:00'; Time = '2021-06-03 08:00' }
    ) {
        Get-Text (Import-CointegrationData (Write-File 'Zeit;Wert', "$Text;1.5")).Time | Should -Be $Time
    }

    It 'notes a flag on a value' {
        "$((Get-CointegrationDataLayout flags-provisional.txt -XColumn sun)[0].Notes)" | Should -Match "flag.*44\.0#"
    }
}

Describe 'Rows whose time is not recognised' {
    It 'are said to be in the order of the file' {
        $path = Write-File (@('When,x,y') + (0..11).ForEach({ "moon $(9 + $_),$($x[$_]),$($y[$_])" }))
        "$((Import-CointegrationData $path | Get-RegressionFit).Notes)" | Should -Match 'No time was recognised'
        "$((Import-Csv $path | Get-RegressionFit).Notes)" | Should -Match 'No time was recognised'
        Get-CointegrationDataLayout $path | Out-String -Width 200 | Should -Match 'No time was recognised'
        "$((Get-RegressionFit -X $x -Y $y).Notes)" | Should -Not -Match 'No time'
    }

    It 'cannot be cut by a year' {
        Assert-Refused NoData { Import-CointegrationData (Write-File 'x', 1, 2, 4) -From 2000 } 'No time was recognised'
    }
}

Describe 'One flipped bit' {
    It 'never changes the data of a <_>' -ForEach 'zip', 'gz', 'xlsx' {
        $original = @{ zip = 'one-csv.zip'; gz = 'rates.csv.gz'; xlsx = 'metadata-block.xlsx' }[$_]
        $bytes = [IO.File]::ReadAllBytes((Convert-Path "../$original"))
        $read = { try { Import-CointegrationData $args[0] -XColumn 2 -ErrorAction Stop | ForEach-Object { "$($_.Time) $($_.X)" } | Join-String } catch { $_.FullyQualifiedErrorId } }
        $expected = & $read "../$original"
        $path = Join-Path $TestDrive "flipped.$_"
        $wrong = foreach ($place in (0..299).ForEach({ [int] [math]::Floor($_ * $bytes.Count / 300) })) {
            $copy = $bytes.Clone()
            $copy[$place] = $copy[$place] -bxor (1 -shl $place % 8)
            [IO.File]::WriteAllBytes($path, $copy)
            (& $read $path).Where({ $_ -ne $expected -and $_ -notmatch '^(UnreadableFile|NoData|LimitExceeded),' })
        }
        $expected | Should -Match '^\d'
        $wrong | Should -BeNullOrEmpty
    }
}

Describe 'Completion' {
    It 'finds the file of Import-Csv after its delimiter' {
        $line = "Import-Csv -Delimiter ';' newest-first-T.csv | Get-RegressionFit -XColumn ind"
        (TabExpansion2 $line $line.Length).CompletionMatches.CompletionText | Should -Be 'indice'
    }
}
