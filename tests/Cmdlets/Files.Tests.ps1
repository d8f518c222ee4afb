BeforeAll {
    . $PSScriptRoot/Common.ps1
    $series = New-SlmSeries 200 -D 0 -ErrorAR 0.5 -Sigma 1 -Seed 1
    $fit = $series | Get-RegressionFit
    $study = @{ Length = 50; Replications = 2; Seed = 1 }

    function New-Folder { (New-Item -ItemType Directory (Join-Path $TestDrive ([guid]::NewGuid()))).FullName }

    # As another program would: with this access for itself, and allowing others that.
    function Use-OpenFile([string] $File, [IO.FileAccess] $Access, [IO.FileShare] $Allowing, [scriptblock] $While) {
        $handle = [IO.File]::Open($File, 'Open', $Access, $Allowing)
        try { & $While } finally { $handle.Dispose() }
    }
}

Describe 'A file that is replaced on Windows' -Skip:(-not $IsWindows) {
    BeforeAll {
        # As a virus scanner would, it opens the new content as soon as that is written, and returns the open file.
        function Start-Scanner([string] $Folder, [IO.FileStream] $ThenDelete) {
            $ready = [Threading.ManualResetEventSlim]::new()
            Start-ThreadJob -ArgumentList $Folder, $ready, $ThenDelete {
                param($folder, $ready, $thenDelete)
                $ready.Set()
                $deadline = [datetime]::UtcNow.AddMinutes(1)
                while (-not $opened -and [datetime]::UtcNow -lt $deadline) {
                    $opened = try { [IO.File]::OpenRead([IO.Directory]::GetFiles($folder, '*.tmp').Where({ $_ -match '[0-9a-f]{32}\.tmp$' })[0]) } catch { [Threading.Thread]::Sleep(5) }
                }
                while ($thenDelete -and [IO.File]::Exists($thenDelete.Name) -and [datetime]::UtcNow -lt $deadline) {
                    $thenDelete.Dispose()
                    Remove-Item -LiteralPath $thenDelete.Name -ErrorAction Ignore
                }
                $opened
            }
            $ready.Wait()
        }
    }

    BeforeEach {
        $folder = New-Folder
        Set-Content ($plot = Join-Path $folder 'plot.svg') 'old'
    }

    It 'keeps its permissions' {
        Skip-UnderWine "Wine's ReplaceFile does not carry permissions over"
        $access = [Security.AccessControl.FileSecurity]::new()
        $access.SetAccessRuleProtection($true, $false)
        $access.AddAccessRule([Security.AccessControl.FileSystemAccessRule]::new([Security.Principal.WindowsIdentity]::GetCurrent().User, 'FullControl', 'Allow'))
        [IO.FileSystemAclExtensions]::SetAccessControl([IO.FileInfo] $plot, $access)
        $fit | Export-CointegrationPlot $plot -Force
        $plot | Should -FileContentMatch '<svg'
        (Get-Acl $plot).Access.IdentityReference.Value | Should -Be ([Security.Principal.WindowsIdentity]::GetCurrent().Name)
    }

    It 'need not wait for a reader that allows it, as the module''s own do' {
        Use-OpenFile $plot Read 'ReadWrite, Delete' { $fit | Export-CointegrationPlot $plot -Force }
        $plot | Should -FileContentMatch '<svg'
    }

    It 'gives the first error if the temporary file cannot be deleted either' {
        $scanner = Start-Scanner $folder
        try {
            Use-OpenFile $plot Read Read { Assert-Refused FileAccess { $fit | Export-CointegrationPlot $plot -Force } "Cannot write '$plot'" }
        }
        finally {
            ($scanner | Receive-Job -Wait -AutoRemoveJob).Dispose()
        }
    }

    # File.Replace can fail after it has removed the old file.
    It 'says where the new content is if the old has gone' {
        $scanner = Start-Scanner $folder -ThenDelete ([IO.File]::OpenRead($plot))
        $failure = try { $fit | Export-CointegrationPlot $plot -Force } catch { $_ }
        ($kept = $scanner | Receive-Job -Wait -AutoRemoveJob).Dispose()
        "$failure" | Should -BeLike "*new content is in '$($kept.Name)'*"
        $kept.Name | Should -FileContentMatch '<svg'
    }
}

Describe 'A file that is open in another program' {
    BeforeEach { $folder = New-Folder }

    # Excel keeps the right to write, and lets others read.
    It 'is read beside Excel, as <Name>' -ForEach @(
        @{ Name = 'data'; Read = { (Import-CointegrationData $file -XColumn realdpi -YColumn realcons | Get-RegressionFit).N } }
        @{ Name = 'a layout'; Read = { (Get-CointegrationDataLayout $file | Where-Object Name -EQ realdpi).Count } }
    ) {
        Copy-Item $macrodata ($file = Join-Path $folder 'macro.csv')
        Use-OpenFile $file ReadWrite Read $Read | Should -Be 203
    }

    It 'and shared with none is named as the cause by <Name>' -ForEach @(
        @{ Name = 'Import-CointegrationData'; Read = { Import-CointegrationData $file } }
        @{ Name = 'Get-CointegrationDataLayout'; Read = { Get-CointegrationDataLayout $file -ErrorAction Stop } }
        @{ Name = 'Find-RelatedPair'; Read = { Find-RelatedPair $file } }
        @{ Name = 'Update-RelationMonitor'; Read = { Update-RelationMonitor $file } }
        @{ Name = 'Invoke-MonteCarlo'; Read = { Invoke-MonteCarlo @study -CheckpointPath $file } }
        @{ Name = 'Merge-MonteCarloResult'; Read = { Merge-MonteCarloResult $file } }
    ) {
        Set-Content ($file = Join-Path $folder 'held') 'old'
        Use-OpenFile $file ReadWrite None { Assert-Refused FileAccess $Read 'used by another process' }
    }

    It 'is named as the cause when it is a log' {
        Set-Content ($log = Join-Path $folder 'log.csv') '"Checked","Notes"'
        Use-OpenFile $log ReadWrite ($IsWindows ? 'Read' : 'None') {
            Assert-Refused FileAccess { $series | Watch-Relation "$folder/state.json" -LogPath $log -Draws 39 -ErrorAction Stop } 'used by another process'
        }
    }

    # Unix replaces a file whoever has it open.
    It 'is left as it is, and named as the cause, by <Name>' -Skip:(-not $IsWindows) -ForEach @(
        @{ Name = 'Export-CointegrationReport'; Leaf = 'table.docx'; Write = { $fit | Export-CointegrationReport $file -Force } }
        @{ Name = 'New-RelationMonitor'; Leaf = 'state.json'; Write = { $series | New-RelationMonitor $file -Draws 39 -Force } }
    ) {
        Set-Content ($file = Join-Path $folder $Leaf) 'old'
        Use-OpenFile $file ReadWrite Read { Assert-Refused FileAccess $Write 'used by another process' }
        Get-Content $file | Should -Be 'old'
        (Get-ChildItem $folder -Force).Where({ $_.Name -like '.*.tmp' }) | Should -BeNullOrEmpty
    }
}

Describe 'A read-only file on Windows' -Skip:(-not $IsWindows) {
    It 'is left as it is' {
        Set-Content ($plot = Join-Path (New-Folder) 'plot.svg') 'old'
        (Get-Item $plot).IsReadOnly = $true
        Assert-Refused FileAccess { $fit | Export-CointegrationPlot $plot -Force } 'denied'
        Get-Content $plot | Should -Be 'old'
    }
}

Describe 'A name that Windows does not allow' -Skip:(-not $IsWindows) {
    BeforeDiscovery {
        $writers = @(
            @{ Name = 'New-RelationMonitor'; Use = { $series | New-RelationMonitor $file -Draws 39 } }
            @{ Name = 'Watch-Relation'; Use = { $series | Watch-Relation $file -Draws 39 } }
            @{ Name = 'a log'; Use = { $series | Watch-Relation "$TestDrive/state.json" -LogPath $file -Draws 39 -ErrorAction Stop } }
            @{ Name = 'a checkpoint'; Use = { Invoke-MonteCarlo @study -CheckpointPath $file } }
            @{ Name = 'Update-RelationMonitor'; Use = { Update-RelationMonitor $file } }
        )
        $readers = @(
            @{ Name = 'Import-CointegrationData'; Use = { Import-CointegrationData $file } }
            @{ Name = 'Get-CointegrationDataLayout'; Use = { Get-CointegrationDataLayout $file } }
            @{ Name = 'Find-RelatedPair'; Use = { Find-RelatedPair $file } }
            @{ Name = 'Merge-MonteCarloResult'; Use = { Merge-MonteCarloResult $file } }
        )
    }

    It 'such as NUL is refused for <Name>' -ForEach ($writers + $readers) {
        $file = Join-Path $TestDrive 'NUL'
        Assert-Refused FileAccess $Use "reserves the name 'NUL'"
    }

    It 'such as con.html is refused before Windows 11, which allows it' {
        $write = { $fit | Export-CointegrationReport "$TestDrive/con.html" -PassThru }
        if ([Environment]::OSVersion.Version.Build -lt 22000) { Assert-Refused FileAccess $write "reserves the name 'con'" }
        else { & $write | Should -FileContentMatch '<html' }
    }

    It 'with a question mark is refused for <Name>' -ForEach $writers {
        $file = Join-Path $TestDrive 'stable?.json'
        Assert-Refused FileAccess $Use "does not allow '?'"
    }

    It 'with a time of day is refused, since the report would hide in a stream of another file' {
        Assert-Refused FileAccess { $fit | Export-CointegrationReport "$TestDrive/run 12:30.html" } "does not allow ':'"
    }

    It 'is still a wildcard to a reader' {
        Copy-Item $macrodata (Join-Path ($folder = New-Folder) 'macro1.csv')
        (Import-CointegrationData "$folder/macro?.csv" -XColumn realdpi -YColumn realcons | Get-RegressionFit).N | Should -Be 203
    }
}
